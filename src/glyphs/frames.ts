/** The frame of a looping animation that is due after so long, and how long it still stays. */
export function frameAt<Frame extends { readonly ms: number }>(
  frames: readonly Frame[],
  elapsedMs: number,
): { frame: Frame; msToNext: number } {
  let rest = elapsedMs % frames.reduce((sum, { ms }) => sum + ms, 0);
  // The addend keeps a timer that fires on the dot from landing a rounding error short of its frame.
  for (const frame of frames) {
    if (rest + 1e-6 < frame.ms) return { frame, msToNext: frames.length > 1 ? frame.ms - rest : Infinity };
    rest -= frame.ms;
  }
  return frameAt(frames, 0);
}
