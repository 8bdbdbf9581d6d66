/** Long work that says where it can be interrupted. */
export type Steps<T> = Generator<void, T, void>;

/** Whether a loop over small things should yield at this one. */
export function isPause(count: number): boolean {
  return count % 256 === 255;
}

export function atOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
