// The slow part of reading a message, done ahead without holding the event loop. No setting goes into it.
import { imageLoad, readImage } from '../images/read';
import { readBdfFile } from './bdf-file';
import { findArrays } from './code-arrays';
import type { GlyphSource, WrittenGlyph } from './glyph-source';
import type { Steps } from './steps';
import { ROOM } from './written-dots';
import { dotsOf } from './written-pictures';

/** Up to here, a source is read at once. */
const SMALL = { characters: 64 * 1024, glyphs: 256, images: 1 };
const TURN_MS = 10;

export class LoadedSource {
  /** So that a kept message shares it, and does not copy it. */
  readonly [Symbol.toStringTag] = 'LoadedSource';

  constructor(readonly source: GlyphSource) {}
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

async function load(source: GlyphSource, signal: AbortSignal): Promise<GlyphSource> {
  const pause = turns(signal);
  if (source.kind !== 'list') {
    const { kind, text, name } = source;
    if (kind === 'bdf') return { ...source, file: await inTurns(readBdfFile(text, name), pause) };
    return { ...source, arrays: await inTurns(findArrays(text, name), pause) };
  }
  const glyphs: WrittenGlyph[] = [];
  for (const written of source.glyphs) {
    await pause();
    const glyph = await loadGlyph(written, signal);
    for (const shape of ['cell', 'matrix'] as const) {
      await pause();
      dotsOf(glyph, shape);
    }
    // Its dots are known, and the unpacked image is far larger than they are.
    glyphs.push(glyph.image === undefined ? glyph : Object.assign(glyph, { image: undefined }));
  }
  return { kind: 'list', glyphs };
}

function isSmall(source: GlyphSource): boolean {
  if (source.kind !== 'list') return source.text.length <= SMALL.characters;
  const images = source.glyphs.filter(({ image }) => image !== undefined);
  return source.glyphs.length <= SMALL.glyphs && images.length <= SMALL.images && !images.some(slowImage);
}

/** Undefined for a source that is small enough to be read at once. */
export function sourceLoad(source: GlyphSource): ((signal: AbortSignal) => Promise<LoadedSource>) | undefined {
  return isSmall(source) ? undefined : async (signal) => new LoadedSource(await load(source, signal));
}
