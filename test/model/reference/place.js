/**
 * Keeps one row's place in its scroll when glyphs change its length. A way is `{mode, rest, travel}`, in any one unit
 * of time, and has no travel if the row fits.
 */
class Place {
  #way;
  #lag = 0;

  /** How far into `way` the row is, `time` after its text appeared. */
  along(way, time) {
    const old = this.#way ?? way;
    if (way.travel && way.travel !== old.travel)
      this.#lag = time - (old.travel ? carry(old, way, time - this.#lag) : 0);
    this.#way = way;
    return time - this.#lag;
  }
}

/** As far from the beginning as before, and heading the same way. A text that is too short for that is at its end. */
function carry({ mode, rest, travel: before }, { travel }, time) {
  const [end, newEnd] = [rest + before, rest + travel];
  if (mode === 'once' && time >= end) return newEnd;
  const inRound = time % (mode === 'bounce' ? 2 * end : end);
  if (inRound < end) return Math.min(inRound, newEnd);
  const toBeginning = 2 * end - inRound;
  return toBeginning > before ? newEnd + inRound - end : 2 * newEnd - Math.min(toBeginning, travel);
}

module.exports = { Place };
