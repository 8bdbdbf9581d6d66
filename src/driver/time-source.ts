/** All that a display knows of time. Tests pass in their own. */
export interface TimeSource {
  /** For durations: milliseconds that never jump, as a Raspberry Pi's date does when it reaches the network. */
  now(): number;
  /** For the time of day only. */
  epochMs(): number;
  /** Returns a function that cancels the timer. */
  setTimer(callback: () => void, ms: number): () => void;
}

/** Node takes a longer delay for 1 ms. Whoever wakes early sets the timer again. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export const systemTime: TimeSource = {
  now: () => performance.now(),
  epochMs: () => Date.now(),
  setTimer(callback, ms) {
    // Node counts from the last whole millisecond, and waking early would make the same picture twice.
    const timer = setTimeout(callback, Math.min(ms > 0 ? Math.ceil(ms) + 1 : 0, LONGEST_TIMER_MS));
    return () => clearTimeout(timer);
  },
};
