import type { Driver } from '../../bench/harness/suite.js';
import type { Trial, TrialPlan } from '../../bench/harness/trial.js';

export const TRIAL_FRAME = 'twips-trial';

/** Runs each trial in a new hidden frame. Aborting ends the one in hand at once. */
export function frameDriver(signal: AbortSignal): Driver {
  async function inFrame<T>(plan: TrialPlan, work: (trial: Trial) => Promise<T>): Promise<T> {
    const frame = document.createElement('iframe');
    Object.assign(frame, { name: TRIAL_FRAME, src: location.pathname, hidden: true });
    let trial: Trial | undefined;
    try {
      return await new Promise<T>((resolve, reject) => {
        signal.addEventListener('abort', () => reject(signal.reason));
        frame.addEventListener('ready', async () => {
          const page = frame.contentWindow as typeof window;
          page.addEventListener('error', ({ message }) => reject(new Error(message)));
          try {
            trial = await page.twipsBench.open(plan);
            await trial.warmUp();
            resolve(await work(trial));
          } catch (error) {
            reject(error);
          }
        });
        document.body.append(frame);
      });
    } finally {
      trial?.close();
      frame.remove();
    }
  }

  // Results are cloned because an object of a frame keeps all of that frame alive.
  return {
    run: (plan) =>
      inFrame(plan, async (trial) => {
        const timing = await trial.time();
        return structuredClone({ timing, picture: trial.picture() });
      }),
    draw: (plan) => inFrame(plan, async (trial) => structuredClone(trial.picture())),
  };
}
