// The BDF packages on npm (bdfparser, bdf, bdf-canvas) are no longer kept up, and a reader for messages must also
// name the line of a fault and stay within bounds on a broken file. So this one is our own.
import { DisplayError, invalid, quote } from '../input/errors';
import { tooLarge } from '../input/limits';
import { type Line, LineReader, wholeNumbers } from './bdf-lines';

const LARGEST_BOX = 255;
const GLYPH_KEYWORDS = new Set(['ENCODING', 'BBX', 'BITMAP', 'ENDCHAR']);

/** A stretch of one axis, counted rightwards from the origin or upwards from the baseline. */
export interface Span {
  readonly start: number;
  readonly size: number;
}

export interface Box {
  readonly x: Span;
  readonly y: Span;
}

export interface BdfGlyph {
  readonly name: string;
  /** For errors, such as `payload, line 12: glyph "heart"`. */
  readonly label: string;
  /** Where it starts in the file. */
  readonly offset: number;
  /** Negative if the glyph has none. */
  readonly code: number;
  readonly box: Box;
  /** Its DWIDTH, unread: 5×7 cells have no use for it, and so find no fault in it. */
  readonly advance?: Line;
  /** In hexadecimal, top row first. */
  readonly bitmap: readonly string[];
}

export interface BdfFile {
  readonly box?: Box;
  /** FONT_ASCENT, FONT_DESCENT and the DWIDTH of glyphs that have none, unread as a glyph's is. */
  readonly metrics: Readonly<Partial<Record<'ascent' | 'descent' | 'advance', Line>>>;
  /** Such as `ISO8859-2`, or empty if the file does not say. */
  readonly charset: string;
  readonly glyphs: readonly BdfGlyph[];
}

function readBox(line: Line): Box {
  const numbers = wholeNumbers(line, 4);
  const [width = 0, height = 0, left = 0, bottom = 0] = numbers;
  if (width < 0 || height < 0 || numbers.some((number) => Math.abs(number) > LARGEST_BOX)) {
    throw invalid(line.place, line.text, 'is out of range', 'the width, height and offsets of the glyph, in dots');
  }
  return { x: { start: left, size: width }, y: { start: bottom, size: height } };
}

function readBitmap(lines: LineReader, { x, y }: Box, glyph: string): string[] {
  const rows: string[] = [];
  const digits = Math.ceil(x.size / 4);
  for (;;) {
    const { place, text, keyword } = lines.next(`the ENDCHAR of ${glyph}`);
    const full = rows.length === y.size;
    // The rows of a glyph without width may be empty lines.
    if (keyword === 'ENDCHAR' && (full || digits === 0)) return rows;
    if (full) throw invalid(place, text, `follows the last row of ${glyph}`, 'ENDCHAR, or a greater height in BBX');
    if (text.length < digits || /[^\da-f]/i.test(text)) {
      throw invalid(place, text, `is not row ${rows.length + 1} of ${y.size} of ${glyph}`, 'bytes in hexadecimal');
    }
    rows.push(text.slice(0, digits));
  }
}

function readGlyph(lines: LineReader, start: Line): BdfGlyph {
  const glyph = `glyph ${quote(start.value)}`;
  const label = `${start.place}: ${glyph}`;
  let code: number | undefined;
  let box: Box | undefined;
  let advance: Line | undefined;
  let line: Line;
  do {
    line = lines.next(`the BITMAP of ${glyph}`);
    if (line.keyword === 'ENCODING') [code] = wholeNumbers(line, 1);
    if (line.keyword === 'DWIDTH') advance = line;
    if (line.keyword === 'BBX') box = readBox(line);
  } while (!['BITMAP', 'ENDCHAR', 'STARTCHAR', 'ENDFONT'].includes(line.keyword));
  if (code === undefined || !box || line.keyword !== 'BITMAP') {
    const missing = code === undefined ? 'ENCODING' : box ? 'BITMAP' : 'BBX';
    throw new DisplayError('BAD_PAYLOAD', `${label} has no ${missing} line. Add it, or export the font again.`);
  }
  return { name: start.value, label, offset: start.offset, code, box, advance, bitmap: readBitmap(lines, box, glyph) };
}

/** Reads a glyph again that `readBdfFile` has found. */
export function readGlyphAt(source: string, offset: number): BdfGlyph {
  const lines = new LineReader(source, 'font', offset);
  return readGlyph(lines, lines.next('STARTCHAR'));
}

/** The first number of a line of metrics. */
export function readMetric(line: Line, least = -LARGEST_BOX): number {
  const [dots = 0] = wholeNumbers(line, 1);
  if (dots >= least && dots <= LARGEST_BOX) return dots;
  throw invalid(line.place, line.text, 'is out of range', `${least} to ${LARGEST_BOX} dots`);
}

/** How far the pen moves on after a glyph. If the file does not say, to the end of its box. */
export function advanceOf({ advance, box }: BdfGlyph, { advance: common }: BdfFile['metrics']): number {
  const line = advance ?? common;
  return line ? readMetric(line, 0) : Math.max(0, box.x.start + box.x.size);
}

/** The last two of the fourteen fields in an X11 font name. */
function charsetInName(fontName: string): string {
  return /^(?:-[^-]*){12}-([^-]+-[^-]+)$/.exec(fontName)?.[1] ?? '';
}

/** Reads the syntax of Adobe's Glyph Bitmap Distribution Format. Keywords that do not bear on the dots are ignored. */
export function readBdfFile(
  source: string,
  name: string,
  mostGlyphs: number,
  remedy = 'Leave out the glyphs that you do not need',
): BdfFile {
  const checkCount = (count: number, { place }: Line): void => {
    if (count > mostGlyphs) throw tooLarge(`${place}: the font`, mostGlyphs, 'glyphs', remedy);
  };
  const lines = new LineReader(source, name);
  const glyphs: BdfGlyph[] = [];
  let box: Box | undefined;
  const metrics: Partial<Record<keyof BdfFile['metrics'], Line>> = {};
  let [fontName, registry, encoding] = ['', '', ''];
  for (let line = lines.next('STARTFONT'); line.keyword !== 'ENDFONT'; line = lines.next('ENDFONT')) {
    if (line.keyword === 'FONT') fontName = line.value;
    else if (line.keyword === 'CHARSET_REGISTRY') registry = line.value;
    else if (line.keyword === 'CHARSET_ENCODING') encoding = line.value;
    else if (line.keyword === 'FONTBOUNDINGBOX') box = readBox(line);
    else if (line.keyword === 'FONT_ASCENT') metrics.ascent = line;
    else if (line.keyword === 'FONT_DESCENT') metrics.descent = line;
    else if (line.keyword === 'DWIDTH') metrics.advance = line;
    else if (line.keyword === 'CHARS') checkCount(Number(line.value) || 0, line);
    else if (line.keyword === 'STARTCHAR') checkCount(glyphs.push(readGlyph(lines, line)), line);
    else if (GLYPH_KEYWORDS.has(line.keyword)) {
      throw invalid(line.place, line.text, 'is outside any glyph', 'STARTCHAR and a name before it');
    }
  }
  return { box, metrics, charset: registry ? `${registry}-${encoding}` : charsetInName(fontName), glyphs };
}
