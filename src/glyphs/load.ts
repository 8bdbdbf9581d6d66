// The slow part of reading a message, done ahead without holding the event loop. It does not know the node's
// settings, which may also change later, so it reads the source in each way that they can ask for.
import { imageLoad, readImage } from '../images/read';
import { DisplayError } from '../input/errors';
import { readBdfFile } from './bdf-file';
import { findArrays } from './code-arrays';
import { type Found, readCode, readFont, type Reading, readSource } from './definitions';
import type { FontText, GlyphSource, WrittenGlyph } from './glyph-source';
import { Oversized } from './oversized';
import { atOnce, type Steps } from './steps';
import { ROOM } from './written-dots';
import { dotsOf } from './written-pictures';

/** Up to here, a source is read at once. */
const SMALL = { characters: 64 * 1024, glyphs: 256, images: 1 };
const TURN_MS = 10;

export class LoadedSource {
  /** So that a kept message shares it, and does not copy it. */
  readonly [Symbol.toStringTag] = 'LoadedSource';

  constructor(readonly read: (reading: Reading) => Found) {}
}

/** Gives a function to await between two pieces of work. It lets others run whenever a turn is up. */
function turns(signal: AbortSignal): () => Promise<void> {
  let since = -Infinity;
  return async () => {
    if (performance.now() - since < TURN_MS) return;
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    since = performance.now();
  };
}

async function inTurns<T>(steps: Steps<T>, pause: () => Promise<void>): Promise<T> {
  for (;;) {
    await pause();
    const step = steps.next();
    if (step.done) return step.value;
  }
}

const slowImage = ({ image, label }: WrittenGlyph): ReturnType<typeof imageLoad> =>
  image === undefined ? undefined : imageLoad(image, `${label}: image`, ROOM.matrix);

async function loadGlyph(written: WrittenGlyph, signal: AbortSignal): Promise<WrittenGlyph> {
  if (written.image === undefined) return written;
  const image =
    (await slowImage(written)?.(signal)) ?? readImage(written.image, `${written.label}: image`, ROOM.matrix);
  return { ...written, image };
}

/** Reads with `skip`, and keeps what `refuse` would have said. */
async function ahead(
  read: (oversized: Oversized) => Steps<Found>,
  pause: () => Promise<void>,
): Promise<LoadedSource['read']> {
  const oversized = new Oversized('skip');
  const outcome = await inTurns(read(oversized), pause).catch((error: unknown) => {
    if (error instanceof DisplayError) return error;
    throw error;
  });
  return ({ oversize }) => {
    if (oversize !== 'skip' && oversized.refusal) throw oversized.refusal;
    if (outcome instanceof DisplayError) throw outcome;
    return outcome;
  };
}

/** Apart from `loadText`, so that it holds on to none of that function's parsed file. */
function choosing(cell: LoadedSource['read'], matrix: LoadedSource['read'], whole = matrix): LoadedSource {
  return new LoadedSource((reading) => (reading.shape === 'cell' ? cell : reading.whole ? whole : matrix)(reading));
}

async function loadText(source: FontText, signal: AbortSignal): Promise<LoadedSource> {
  const pause = turns(signal);
  if (source.kind === 'code') {
    const arrays = await inTurns(findArrays(source.text, source.name), pause);
    return choosing(
      await ahead((oversized) => readCode(source, arrays, 'cell', oversized), pause),
      await ahead((oversized) => readCode(source, arrays, 'matrix', oversized), pause),
    );
  }
  const file = await inTurns(readBdfFile(source.text, source.name), pause);
  const as = (reading: Reading): ReturnType<typeof ahead> =>
    ahead((oversized) => readFont(file, reading, oversized), pause);
  return choosing(
    await as({ shape: 'cell' }),
    await as({ shape: 'matrix' }),
    await as({ shape: 'matrix', whole: true }),
  );
}

async function loadList(list: readonly WrittenGlyph[], signal: AbortSignal): Promise<LoadedSource> {
  const pause = turns(signal);
  const glyphs: WrittenGlyph[] = [];
  for (const written of list) {
    await pause();
    const glyph = await loadGlyph(written, signal);
    for (const shape of ['cell', 'matrix'] as const) {
      await pause();
      dotsOf(glyph, shape);
    }
    // Its dots are known, and the unpacked image is far larger than they are.
    glyphs.push(glyph.image === undefined ? glyph : Object.assign(glyph, { image: undefined }));
  }
  return new LoadedSource((reading) => atOnce(readSource({ kind: 'list', glyphs }, reading)));
}

function isSmall(source: GlyphSource): boolean {
  if (source.kind !== 'list') return source.text.length <= SMALL.characters;
  const images = source.glyphs.filter(({ image }) => image !== undefined);
  return source.glyphs.length <= SMALL.glyphs && images.length <= SMALL.images && !images.some(slowImage);
}

/** Undefined for a source that is small enough to be read at once. */
export function sourceLoad(source: GlyphSource): ((signal: AbortSignal) => Promise<LoadedSource>) | undefined {
  if (isSmall(source)) return undefined;
  return (signal) => (source.kind === 'list' ? loadList(source.glyphs, signal) : loadText(source, signal));
}
