import { type Remote, wrap } from 'comlink';

export type Caller<T> = <R>(call: (remote: Remote<T>) => Promise<R>) => Promise<R>;

/** Calls into a worker, which starts at the first call. If it fails to load, the next tries again. */
export function remote<T>(name: string, start: () => Worker): Caller<T> {
  let link: { proxy: Remote<T>; waiting: Set<(error: Error) => void> } | undefined;
  return (call) => {
    if (!link) {
      const worker = start();
      const { waiting } = (link = { proxy: wrap<T>(worker), waiting: new Set() });
      worker.onerror = () => {
        link = undefined;
        worker.terminate();
        for (const fail of waiting)
          fail(new Error(`${name} could not be loaded. Is the network down?`));
      };
    }
    const { proxy, waiting } = link;
    return new Promise((done, fail) => {
      waiting.add(fail);
      void call(proxy)
        .then(done, fail)
        .finally(() => waiting.delete(fail));
    });
  };
}
