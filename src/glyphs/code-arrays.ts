// Finds the named arrays in source that was pasted from C, Arduino, Python or JavaScript. It is parsed, never run.
import { DisplayError, invalid, quote } from '../input/errors';
import { tooLarge } from '../input/limits';
import { CodeTokens } from './code-tokens';
import { LEAVE_OUT, MOST_IN_FILE } from './glyph';
import { isLiteral, isRowOfDots } from './number-rows';
import { isPause, type Steps } from './steps';

export interface CodeArray {
  /** Its variable's, with its index if it is part of a larger one; or its key in a dictionary. */
  readonly name: string;
  /** For errors, such as `payload, line 12`. */
  readonly place: string;
  readonly count: number;
  /** The first of its numbers or rows, as they were written. */
  readonly entries: readonly string[];
}

/** What stands between two brackets. */
interface Group {
  readonly place: string;
  count: number;
  readonly entries: string[];
  readonly parts: { readonly key: string; readonly index: number; readonly group: Group }[];
  /** The first thing in it that is neither a number nor a group. */
  stray?: { readonly line: number; readonly text: string };
}

const CLOSERS = new Map(Object.entries({ '{': '}', '[': ']', '(': ')' }));
const CLOSES = new Set(CLOSERS.values());
/** What may stand between `=` and the array, as in `bytearray([…])` and `new Uint8Array([…])`. */
const WRAPPER = /^(new|bytes|bytearray|array|tuple|list|Uint8Array|Buffer|Object|freeze|from|of|np|numpy|b|\.)$/i;
/** What may stand between a name and its `=`. */
const ATTRIBUTE = /^(\w{0,16}PROGMEM|__attribute__|__flash|\w{1,16}_ATTR|U8\w{1,16}_SECTION)$/i;
const DEEPEST = 8;
/** More than any glyph has. */
const KEPT_ENTRIES = 64;

const unquoted = (text: string): string => text.slice(1, -1);

/** The numbers of a Python `b'\x0a\x1f'`. Other characters in it are not taken. */
function bytesIn(literal: string): string[] | undefined {
  const isBytes = literal.length <= 4 * KEPT_ENTRIES && /^(\\x[\da-f]{2})+$/i.test(unquoted(literal));
  return isBytes ? unquoted(literal).replaceAll('\\', ' 0').trim().split(' ') : undefined;
}

class ArrayFinder {
  readonly arrays: CodeArray[] = [];
  private readonly tokens: CodeTokens;
  private taken = 0;
  private groups = 0;

  constructor(
    source: string,
    private readonly name: string,
  ) {
    this.tokens = new CodeTokens(source, name);
  }

  /** Outside arrays, it only keeps track of the name that an `=` would assign to. */
  *findAll(): Steps<void> {
    const { tokens } = this;
    let [name, previous] = ['', ''];
    /** The line on which a type follows the name, as in `cup: list[int] =`. */
    let typedLine = 0;
    /** Within the brackets after a name. */
    let depth = 0;
    let hasSize = false;
    for (yield* this.next(); tokens.kind !== 'end';) {
      const { kind, text, line } = tokens;
      if (text === '=' || (text === '{' && hasSize)) {
        if (text === '=') yield* this.next();
        if (name) yield* this.readValue(name);
        [name, previous, typedLine, depth, hasSize] = ['', '', 0, 0, false];
        continue;
      }
      if (text === '[' || (text === '(' && (depth > 0 || ATTRIBUTE.test(previous)))) depth++;
      else if (depth > 0 && (text === ']' || text === ')')) hasSize = --depth === 0 && name !== '';
      else if (text === ';' || text === '{' || text === '}') [name, typedLine, depth, hasSize] = ['', 0, 0, false];
      else if (depth === 0 && line !== typedLine && !ATTRIBUTE.test(text)) {
        if (text === ':' && previous === name) typedLine = line;
        else [name, hasSize] = [kind === 'word' ? text : '', false];
      }
      previous = text;
      yield* this.next();
    }
  }

  private *next(): Steps<void> {
    do if (isPause(this.taken++)) yield;
    while (this.tokens.next() === 'comment');
  }

  private *readValue(name: string): Steps<void> {
    const value = yield* this.readItem(name, 0);
    if (typeof value === 'object') yield* this.collect(name, value, '');
  }

  /** A group, a number or a row. Anything else is left where it is, but for the wrappers before it. */
  private *readItem(name: string, depth: number): Steps<Group | string | undefined> {
    const { tokens } = this;
    let wrapper = '';
    while (WRAPPER.test(tokens.text)) {
      wrapper = tokens.text;
      yield* this.next();
    }
    const { kind, text, place } = tokens;
    if (wrapper ? text === '(' : CLOSERS.has(text)) return yield* this.readGroup(name, depth);
    const bytes = kind === 'string' && /^b$/i.test(wrapper) ? bytesIn(text) : undefined;
    const entry = kind === 'string' ? unquoted(text) : text;
    if (!bytes && (wrapper || !(kind === 'string' ? isRowOfDots(entry) : isLiteral(entry)))) return undefined;
    yield* this.next();
    return bytes ? { place, count: bytes.length, entries: bytes, parts: [] } : entry;
  }

  /** From an opening bracket to past its closing one. */
  private *readGroup(name: string, depth: number): Steps<Group> {
    const { tokens } = this;
    const { text: opener, place, line } = tokens;
    const closer = CLOSERS.get(opener) ?? '';
    if (depth > DEEPEST) throw invalid(place, opener, 'is nested too deeply', 'arrays of one or two dimensions');
    if (++this.groups > 2 * MOST_IN_FILE) throw tooLarge(`${place}: the source`, MOST_IN_FILE, 'glyphs', LEAVE_OUT);
    const group: Group = { place, count: 0, entries: [], parts: [] };
    let [index, isFirst, key, previous] = [0, true, '', ''];
    let isList = opener !== '(';
    for (yield* this.next(); tokens.text !== closer;) {
      const { kind, text } = tokens;
      if (kind === 'end' || CLOSES.has(text)) {
        const awaited = `the ${closer} that closes ${quote(name)} of line ${line}`;
        throw kind === 'end' ? tokens.endsBefore(awaited) : invalid(tokens.place, text, 'is out of place', awaited);
      }
      if (text === ',' || (text === ':' && opener === '{')) {
        if (text === ',') [index, key, isList] = [index + 1, '', true];
        else key = /^["']/.test(previous) ? unquoted(previous) : previous;
        isFirst = true;
        yield* this.next();
        continue;
      }
      const [taken, at] = [this.taken, tokens.line];
      const item = yield* this.readItem(name, depth + 1);
      if (taken === this.taken) yield* this.next();
      previous = text;
      if (tokens.text === ':' && opener === '{') continue;
      if (item === undefined || !isFirst) group.stray ??= { line: at, text };
      else if (typeof item === 'object') group.parts.push({ key, index, group: item });
      // The numbers in a dictionary are settings.
      else if (!key && group.count++ < KEPT_ENTRIES) group.entries.push(item);
      isFirst = false;
    }
    yield* this.next();
    // Round brackets with one thing in them are a call, as in bytes([…]) or array('B', […]), or else arithmetic.
    const [only, second] = group.parts;
    if (opener === '(' && only && !second && (!isList || group.stray)) return only.group;
    return isList ? group : { place, count: 0, entries: [], parts: [] };
  }

  /** Groups without numbers, such as lists of names, are passed over. */
  private *collect(name: string, group: Group, separator: string): Steps<void> {
    const { place, count, entries, parts, stray } = group;
    if (isPause(this.taken++)) yield;
    if (count > 0 && stray) {
      const where = `${this.name}, line ${stray.line}: an entry of ${quote(name)}`;
      throw invalid(
        where,
        stray.text,
        'is not a plain number',
        'numbers such as B01010, 0b01010, 0x0A or 10, with commas between',
      );
    }
    if (count > 0 && parts.length > 0) {
      throw new DisplayError(
        'BAD_PAYLOAD',
        `${place}: ${quote(name)} holds both numbers and arrays. Keep only the arrays.`,
      );
    }
    if (count > 0 && this.arrays.push({ name, place, count, entries }) > MOST_IN_FILE) {
      throw tooLarge(`${place}: the source`, MOST_IN_FILE, 'glyphs', LEAVE_OUT);
    }
    for (const part of parts) {
      yield* this.collect(part.key || `${name}${separator}${part.index}`, part.group, part.key ? '' : '_');
    }
  }
}

export function* findArrays(source: string, name: string): Steps<CodeArray[]> {
  const finder = new ArrayFinder(source, name);
  yield* finder.findAll();
  return finder.arrays;
}
