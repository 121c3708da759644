/**
 * The strongly connected components of a graph, by Tarjan's algorithm: for each node, the nodes that
 * it reaches and is reached from, itself included. It keeps its own stack, as chains can be long.
 */
export function stronglyConnected<T>(
  nodes: Iterable<T>,
  next: (node: T) => Iterable<T>,
): Map<T, T[]> {
  const components = new Map<T, T[]>();
  const order = new Map<T, number>();
  const open: T[] = [];
  const path: { node: T; edges: Iterator<T>; low: number; depth: number }[] = [];
  const enter = (node: T): void => {
    const edges = next(node)[Symbol.iterator]();
    path.push({ node, edges, low: order.size, depth: open.length });
    order.set(node, order.size);
    open.push(node);
  };
  for (const root of nodes) {
    if (!order.has(root)) enter(root);
    for (let top; (top = path.at(-1));) {
      const { done, value: other } = top.edges.next();
      if (!done) {
        if (!order.has(other)) enter(other);
        else if (!components.has(other)) top.low = Math.min(top.low, order.get(other)!);
        continue;
      }
      path.pop();
      if (top.low === order.get(top.node)) {
        const component = open.splice(top.depth);
        for (const each of component) components.set(each, component);
      } else path[path.length - 1].low = Math.min(path[path.length - 1].low, top.low);
    }
  }
  return components;
}
