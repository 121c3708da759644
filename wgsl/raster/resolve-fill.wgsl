// Passes each fill's carry along its rows of cells, and so finds the cells that it fills whole: a
// prefix XOR, like the backdrop of other tile renderers.

@group(1) @binding(0) var<storage> jobs: array<FillJob>;
@group(0) @binding(2) var<storage, read_write> cells: array<Cell>;

@compute @workgroup_size(WORKGROUP_SIZE)
fn fillRows(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id);
  if (index >= arrayLength(&jobs)) {
    return;
  }
  let job = jobs[index];
  if (job.firstCell == job.endCell) {
    return;
  }
  var cell = job.firstCell;
  var column = 0u;
  var carry = 0u;
  loop {
    let here = &cells[cell];
    carry = select(carry, 0u, column == 0u) ^ (*here).carry;
    (*here).carry = carry;
    if ((carry != 0u) & ((*here).state == 0u)) {
      (*here).state = select(PARTIAL, FULL, carry == ~0u);
    }
    continuing {
      cell++;
      column = select(column + 1u, 0u, column + 1u == job.columns);
      break if cell == job.endCell;
    }
  }
}
