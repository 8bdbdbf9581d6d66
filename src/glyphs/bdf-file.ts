// The BDF packages on npm (bdfparser, bdf, bdf-canvas) are no longer kept up, and a reader for messages must also
// name the line of a fault and stay within bounds on a broken file. So this one is our own.
import { DisplayError, invalid, quote } from '../input/errors';
import { tooLarge } from '../input/limits';
import { nibbleAt } from './bdf-ink';
import { type Line, LineReader, notNumbers } from './bdf-lines';
import { LEAVE_OUT, MOST_IN_FILE } from './glyph';
import { isPause, type Steps } from './steps';

const LARGEST_BOX = 255;
const GLYPH_KEYWORDS = ['ENCODING', 'BBX', 'BITMAP', 'ENDCHAR'];

/** A stretch of one axis, counted rightwards from the origin or upwards from the baseline. */
export interface Span {
  readonly start: number;
  readonly size: number;
}

export interface Box {
  readonly x: Span;
  readonly y: Span;
}

/** A number of dots, or its line if that is at fault. 5×7 cells have no use for metrics, and so find no fault. */
export type Metric = number | Line;

export interface BdfGlyph {
  /** Where it starts in the file, and on which line. */
  readonly offset: number;
  readonly line: number;
  /** Negative if the glyph has none. */
  readonly code: number;
  readonly box: Box;
  /** Round its lit dots. A blank glyph has none. */
  readonly ink: Box | undefined;
  /** Its DWIDTH. */
  readonly advance: Metric | undefined;
  /** Where its rows start in the file. */
  readonly bitmap: number;
}

export interface BdfFile {
  readonly source: string;
  /** What errors call it. */
  readonly name: string;
  readonly box?: Box;
  /** FONT_ASCENT, FONT_DESCENT and the DWIDTH of glyphs that have none. */
  readonly metrics: Readonly<Partial<Record<'ascent' | 'descent' | 'advance', Metric>>>;
  /** Such as `ISO8859-2`, or empty if the file does not say. */
  readonly charset: string;
  readonly glyphs: readonly BdfGlyph[];
}

type Text = Pick<BdfFile, 'source' | 'name'>;

/** What follows its STARTCHAR. */
export function nameOf({ source, name }: Text, { offset }: Pick<BdfGlyph, 'offset'>): string {
  const lines = new LineReader(source, name, offset);
  lines.advance();
  return lines.value;
}

/** For errors, such as `payload, line 12: glyph "heart"`. */
export function labelOf(file: Text, glyph: Pick<BdfGlyph, 'offset' | 'line'>): string {
  return `${file.name}, line ${glyph.line}: glyph ${quote(nameOf(file, glyph))}`;
}

const called = (file: Text, offset: number): string => `glyph ${quote(nameOf(file, { offset }))}`;

/** Most glyphs of a font have the same few boxes. Sharing them keeps the pauses for garbage collection short. */
class Boxes {
  private readonly known = new Map<number, Box>();

  /** No number is as far as 512 from zero. */
  of(left: number, width: number, bottom: number, height: number): Box {
    const key = ((left * 1024 + width) * 1024 + bottom) * 1024 + height;
    let box = this.known.get(key);
    if (!box) this.known.set(key, (box = { x: { start: left, size: width }, y: { start: bottom, size: height } }));
    return box;
  }
}

function readBox(lines: LineReader, boxes: Boxes): Box {
  const numbers = lines.wholeNumbers(4);
  const [width = 0, height = 0, left = 0, bottom = 0] = numbers;
  if (width < 0 || height < 0 || Math.max(width, height, Math.abs(left), Math.abs(bottom)) > LARGEST_BOX) {
    throw invalid(lines.place, lines.text, 'is out of range', 'the width, height and offsets of the glyph, in dots');
  }
  return boxes.of(left, width, bottom, height);
}

/** Checks the rows of the glyph that starts at `offset`, and finds the box round its lit dots. */
function readInk(lines: LineReader, { x, y }: Box, offset: number, boxes: Boxes): Box | undefined {
  const { source } = lines;
  let left = x.size;
  let right = -1;
  let top = -1;
  let bottom = -1;
  for (let row = 0; ; row++) {
    if (!lines.advance()) throw lines.endsBefore(`the ENDCHAR of ${called(lines, offset)}`);
    // The rows of a glyph without width may be empty lines.
    if ((row === y.size || x.size === 0) && lines.is('ENDCHAR')) break;
    if (row === y.size) {
      const cause = `follows the last row of ${called(lines, offset)}`;
      throw invalid(lines.place, lines.text, cause, 'ENDCHAR, or a greater height in BBX');
    }
    const { start, end } = lines;
    let isRow = (end - start) * 4 >= x.size;
    for (let at = start, column = 0; isRow && at < end; at++, column += 4) {
      const nibble = nibbleAt(source, at);
      isRow = nibble >= 0;
      // The bits past its width only pad the row.
      const dots = column >= x.size ? 0 : nibble & (0xf0 >> Math.min(4, x.size - column));
      if (dots === 0) continue;
      left = Math.min(left, column + Math.clz32(dots) - 28);
      right = Math.max(right, column + Math.clz32(dots & -dots) - 28);
      if (top < 0) top = row;
      bottom = row;
    }
    if (isRow) continue;
    const cause = `is not row ${row + 1} of ${y.size} of ${called(lines, offset)}`;
    throw invalid(lines.place, lines.text, cause, 'bytes in hexadecimal');
  }
  if (top < 0) return undefined;
  return boxes.of(x.start + left, right - left + 1, y.start + y.size - 1 - bottom, bottom - top + 1);
}

function findMetric(lines: LineReader, least = -LARGEST_BOX): Metric {
  const dots = lines.findNumbers(1)?.[0];
  return dots !== undefined && dots >= least && dots <= LARGEST_BOX ? dots : lines.line;
}

/** `lines` is at its STARTCHAR. */
function readGlyph(lines: LineReader, boxes: Boxes): BdfGlyph {
  const { start: offset, number: line } = lines;
  let code: number | undefined;
  let box: Box | undefined;
  let advance: Metric | undefined;
  for (;;) {
    if (!lines.advance()) throw lines.endsBefore(`the BITMAP of ${called(lines, offset)}`);
    if (lines.is('ENCODING')) code = lines.wholeNumbers(1)[0];
    else if (lines.is('DWIDTH')) advance = findMetric(lines, 0);
    else if (lines.is('BBX')) box = readBox(lines, boxes);
    else if (lines.is('BITMAP') || lines.is('ENDCHAR') || lines.is('STARTCHAR') || lines.is('ENDFONT')) break;
  }
  if (code === undefined || !box || !lines.is('BITMAP')) {
    const missing = code === undefined ? 'ENCODING' : box ? 'BITMAP' : 'BBX';
    const cause = `${labelOf(lines, { offset, line })} has no ${missing} line`;
    throw new DisplayError('BAD_PAYLOAD', `${cause}. Add it, or export the font again.`);
  }
  return { offset, line, code, box, advance, bitmap: lines.end, ink: readInk(lines, box, offset, boxes) };
}

/** Reads a glyph again that `readBdfFile` has found. */
export function readGlyphAt(source: string, offset: number): BdfGlyph {
  const lines = new LineReader(source, 'font', offset);
  lines.advance();
  return readGlyph(lines, new Boxes());
}

export function readMetric(metric: Metric, least = -LARGEST_BOX): number {
  if (typeof metric === 'number') return metric;
  if (!/^\S+[\s"]+[+-]?\d{1,15}([\s"]|$)/.test(metric.text)) throw notNumbers(metric, 1);
  throw invalid(metric.place, metric.text, 'is out of range', `${least} to ${LARGEST_BOX} dots`);
}

/** How far the pen moves on after a glyph. If the file does not say, to the end of its box. */
export function advanceOf({ advance, box }: BdfGlyph, { advance: common }: BdfFile['metrics']): number {
  const metric = advance ?? common;
  return metric === undefined ? Math.max(0, box.x.start + box.x.size) : readMetric(metric, 0);
}

/** The last two of the fourteen fields in an X11 font name. */
function charsetInName(fontName: string): string {
  return /^(?:-[^-]*){12}-([^-]+-[^-]+)$/.exec(fontName)?.[1] ?? '';
}

/** Reads the syntax of Adobe's Glyph Bitmap Distribution Format. Keywords that do not bear on the dots are ignored. */
export function* readBdfFile(source: string, name: string): Steps<BdfFile> {
  const lines = new LineReader(source, name);
  const checkCount = (count: number): void => {
    if (count > MOST_IN_FILE) throw tooLarge(`${lines.place}: the font`, MOST_IN_FILE, 'glyphs', LEAVE_OUT);
  };
  const glyphs: BdfGlyph[] = [];
  const boxes = new Boxes();
  let box: Box | undefined;
  const metrics: Partial<Record<keyof BdfFile['metrics'], Metric>> = {};
  let [fontName, registry, encoding] = ['', '', ''];
  for (let count = 0; ; count++) {
    if (isPause(count)) yield;
    if (!lines.advance()) throw lines.endsBefore(count === 0 ? 'STARTFONT' : 'ENDFONT');
    if (lines.is('STARTCHAR')) {
      checkCount(glyphs.length + 1);
      glyphs.push(readGlyph(lines, boxes));
    } else if (lines.is('ENDFONT')) break;
    else if (lines.is('FONT')) fontName = lines.value;
    else if (lines.is('CHARSET_REGISTRY')) registry = lines.value;
    else if (lines.is('CHARSET_ENCODING')) encoding = lines.value;
    else if (lines.is('FONTBOUNDINGBOX')) box = readBox(lines, boxes);
    else if (lines.is('FONT_ASCENT')) metrics.ascent = findMetric(lines);
    else if (lines.is('FONT_DESCENT')) metrics.descent = findMetric(lines);
    else if (lines.is('DWIDTH')) metrics.advance = findMetric(lines, 0);
    else if (lines.is('CHARS')) checkCount(Number(lines.value) || 0);
    else if (GLYPH_KEYWORDS.some((keyword) => lines.is(keyword))) {
      throw invalid(lines.place, lines.text, 'is outside any glyph', 'STARTCHAR and a name before it');
    }
  }
  const charset = registry ? `${registry}-${encoding}` : charsetInName(fontName);
  return { source, name, box, metrics, charset, glyphs };
}
