// Passes each fill's carry along its rows of cells, and so finds the cells that it fills whole: a
// prefix XOR, like the backdrop of other tile renderers.
// A job is some whole rows: their first cell, the cell after their last, and their width.

@group(0) @binding(1) var<storage> table: array<u32>;
@group(0) @binding(4) var<storage, read_write> cells: array<Cell>;

@compute @workgroup_size(64)
fn fillRows(@builtin(global_invocation_id) id: vec3u) {
  let index = threadIndex(id);
  if (index >= batch.fillRows.count) {
    return;
  }
  let job = batch.fillRows.start + index * 3u;
  let end = table[job + 1u];
  var cell = table[job];
  let columns = table[job + 2u];
  var column = 0u;
  var carry = 0u;
  loop {
    let here = &cells[cell];
    carry = select(carry, 0u, column == 0u) ^ (*here).carry;
    (*here).carry = carry;
    if (carry != 0u && (*here).state == 0u) {
      (*here).state = select(PARTIAL, FULL, carry == ~0u);
    }
    continuing {
      cell++;
      column = select(column + 1u, 0u, column + 1u == columns);
      break if cell >= end;
    }
  }
}
