// For kernels that work out each pixel by itself, in a function `evaluate`.

fn doColumn(top: vec2i, end: i32) {
  var position = top;
  loop {
    store(position, evaluate(position));
    continuing {
      position.y++;
      break if position.y >= end;
    }
  }
}
