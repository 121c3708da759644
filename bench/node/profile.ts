import type { Protocol } from 'puppeteer-core';
import { figure } from '../report/format.js';
import type { Table } from '../report/tables.js';

/** The method of `Trial` under which an engine does all of its timed work. */
const ENGINE_ROOT = '#drawFrame';
const TOP = 20;

/** An amount for each function, by name. */
export type Costs = Map<string, number>;

function add(costs: Costs, frame: Protocol.Runtime.CallFrame, amount: number): void {
  const name = frame.functionName || '(anonymous)';
  const place =
    frame.url && ` ${frame.url.replace(/.*\/|-[\w-]{8}\.js$/g, '')}:${frame.lineNumber + 1}`;
  costs.set(name + place, (costs.get(name + place) ?? 0) + amount);
}

/** Milliseconds a frame in each function itself. */
export function selfTimes(profile: Protocol.Profiler.Profile, frames: number): Costs {
  const { nodes, samples = [], timeDeltas = [] } = profile;
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const counted = new Set<number>();
  const count = (id: number): void => {
    counted.add(id);
    byId.get(id)!.children?.forEach(count);
  };
  for (const { id, callFrame } of nodes) {
    if ([ENGINE_ROOT, '(garbage collector)'].includes(callFrame.functionName)) count(id);
  }
  const costs: Costs = new Map();
  samples.forEach((id, i) => {
    if (counted.has(id)) add(costs, byId.get(id)!.callFrame, timeDeltas[i] / 1000 / frames);
  });
  return costs;
}

/** Bytes a frame that each of the engine's functions allocates. */
export function allocations(
  { head }: Protocol.HeapProfiler.SamplingHeapProfile,
  frames: number,
): Costs {
  const costs: Costs = new Map();
  const visit = (node: typeof head, isInEngine: boolean): void => {
    isInEngine ||= node.callFrame.functionName === ENGINE_ROOT;
    if (isInEngine && node.selfSize > 0) add(costs, node.callFrame, node.selfSize / frames);
    for (const child of node.children) visit(child, isInEngine);
  };
  visit(head, false);
  return costs;
}

export function total(costs: Costs): number {
  return [...costs.values()].reduce((sum, cost) => sum + cost, 0);
}

export function costTable(title: string, unit: string, costs: Costs): Table {
  const sum = total(costs);
  const rows = [...costs]
    .sort(([, a], [, b]) => b - a)
    .slice(0, TOP)
    .map(([name, cost]) => ({
      Function: name,
      [unit]: figure(cost),
      Share: `${figure((100 * cost) / sum)}%`,
    }));
  return { title, note: `${figure(sum)} ${unit} a frame in all.`, rows };
}
