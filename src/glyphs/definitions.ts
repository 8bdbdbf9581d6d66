// The second step in reading what a `max-font` is given: the dots, as the display takes them.
import { DisplayError } from '../input/errors';
import { LIMITS, tooLarge } from '../input/limits';
import { parseBdf } from './bdf';
import { type BdfFile, readBdfFile } from './bdf-file';
import { BdfFont } from './bdf-font';
import { type CodeArray, findArrays } from './code-arrays';
import { type GlyphShape, LEAVE_OUT, type NamedFont, type UserGlyph } from './glyph';
import { type FontText, type GlyphSource, noGlyphsIn, type WrittenGlyph } from './glyph-source';
import { parseGlyphName } from './names';
import { readArray, TooBig } from './number-rows';
import { type Oversize, Oversized } from './oversized';
import { parseSegments, type SegmentOrder } from './pictures';
import { isPause, type Steps } from './steps';
import { ROOM } from './written-dots';
import { dotsOf } from './written-pictures';

/** What the display and the node's options say about a source. */
export interface Reading {
  readonly shape: GlyphShape;
  /** Whether a BDF font is kept whole, for a `fontName`. Single glyphs are the display's own either way. */
  readonly whole?: boolean;
  readonly oversize?: Oversize;
  readonly segmentOrder?: SegmentOrder;
}

export interface Found {
  readonly glyphs: readonly UserGlyph[];
  readonly font?: Omit<NamedFont, 'fontName'>;
  /** Says which glyphs were left out. */
  readonly warning?: string;
}

const LONGEST_NAME = 40;

function explain(label: string, { cause }: TooBig, shape: GlyphShape): string {
  return `${label} ${cause}, which is too big for ${ROOM[shape].width}×${ROOM[shape].height}. Make it smaller`;
}

function withPictures(written: WrittenGlyph, { shape, segmentOrder }: Reading): UserGlyph | TooBig {
  const { label, glyph, segments } = written;
  const dots = dotsOf(written, shape);
  if (dots instanceof DisplayError) throw dots;
  if (dots instanceof TooBig) return dots;
  if (segments === undefined) return { ...glyph, ...dots };
  return { ...glyph, ...dots, segments: parseSegments(segments, `${label}: segments`, segmentOrder) };
}

function* readList(list: readonly WrittenGlyph[], reading: Reading, oversized: Oversized): Steps<Found> {
  const glyphs: UserGlyph[] = [];
  for (const written of list) {
    yield;
    const glyph = withPictures(written, reading);
    if (glyph instanceof TooBig) oversized.add(written.glyph, () => explain(written.label, glyph, reading.shape));
    else glyphs.push(glyph);
  }
  return { glyphs, warning: oversized.warning };
}

export function* readCode(
  { text, name: source }: FontText,
  arrays: readonly CodeArray[],
  shape: GlyphShape,
  oversized: Oversized,
): Steps<Found> {
  if (arrays.length === 0) throw noGlyphsIn(text, source);
  const glyphs = new Map<string, Required<Pick<UserGlyph, 'name' | 'columns'>>>();
  let kept = 0;
  for (const [index, { name: variable, place, entries, count }] of arrays.entries()) {
    if (isPause(index)) yield;
    const label = `${place}: "${variable.slice(0, LONGEST_NAME)}"`;
    const columns = readArray(entries, count, label, shape);
    if (columns instanceof TooBig) {
      oversized.add({ name: variable }, () => explain(label, columns, shape));
      continue;
    }
    const name = parseGlyphName(variable, `${place}: the name`);
    if (glyphs.has(name) && glyphs.get(name)?.columns.join() !== columns.join()) {
      const cause = `${label} is a second picture for :${name}:, since names are the same in either case`;
      throw new DisplayError('BAD_PAYLOAD', `${cause}. Rename one of the two.`);
    }
    glyphs.set(name, { name, columns });
    if (++kept > LIMITS.glyphs) throw tooLarge(`${place}: the source`, LIMITS.glyphs, 'glyphs', LEAVE_OUT);
  }
  return { glyphs: [...glyphs.values()], warning: oversized.warning };
}

export function* readFont(file: BdfFile, { shape, whole }: Reading, oversized: Oversized): Steps<Found> {
  if (!whole) return { glyphs: yield* parseBdf(file, shape, oversized), warning: oversized.warning };
  const font = yield* BdfFont.read(file, oversized);
  return { glyphs: [], font: { font, bdf: file.source }, warning: oversized.warning };
}

export function* readSource(source: GlyphSource, reading: Reading): Steps<Found> {
  const oversized = new Oversized(reading.oversize);
  if (source.kind === 'list') return yield* readList(source.glyphs, reading, oversized);
  const { kind, text, name } = source;
  if (kind === 'bdf') return yield* readFont(yield* readBdfFile(text, name), reading, oversized);
  return yield* readCode(source, yield* findArrays(text, name), reading.shape, oversized);
}
