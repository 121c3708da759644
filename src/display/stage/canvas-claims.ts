/**
 * A canvas can show one stage, but may be given to several: React's strict mode makes two, and
 * disposes the first once the second exists. It belongs to the newest that is still alive.
 */

export interface Claimant {
  takeCanvas(): void;
  leaveCanvas(): void;
}

/** For each canvas, oldest first. */
const claims = new WeakMap<object, Claimant[]>();

/** Takes the canvas from whoever has it. The function that is returned gives up the claim. */
export function claimCanvas(canvas: object, claimant: Claimant): () => void {
  const claimants = claims.get(canvas) ?? [];
  claims.set(canvas, claimants);
  claimants.at(-1)?.leaveCanvas();
  claimant.takeCanvas();
  claimants.push(claimant);
  return () => {
    const hasCanvas = claimants.at(-1) === claimant;
    claimants.splice(claimants.indexOf(claimant), 1);
    if (!hasCanvas) return;
    claimant.leaveCanvas();
    claimants.at(-1)?.takeCanvas();
  };
}
