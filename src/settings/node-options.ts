import { ANNUNCIATORS, PORTS } from '../chips/tube';
import { NO_GLYPHS, parseGlyphSource } from '../glyphs/glyph-source';
import { parseFontName } from '../glyphs/names';
import { USUAL_STYLE } from '../images/dots';
import { SEGMENT_ORDERS } from '../glyphs/pictures';
import { invalid } from '../input/errors';
import { LIMITS } from '../input/limits';
import { choice, flag, option, optional } from '../input/options';
import { decimal, isArray, listOf, text, toText, whole, type Parser } from '../input/parsers';
import { parseLocale } from '../values/locale';
import { KINDS } from '../values/value';
import { MOST_CELLS } from './chip-options';
import { pageList } from './page-list';

// The options of every action node. Limits that depend on the display are checked in src/actions.

const DAY_SECONDS = 86_400;
const YEAR_SECONDS = 365 * DAY_SECONDS;
export const COLORS = ['green', 'red', 'yellow'] as const;

export const cellNumber = whole(0, MOST_CELLS - 1, 'a cell number, counted from 0 at the left');
export const rowNumber = whole(0, LIMITS.modules - 1, 'a row number, counted from 0 at the top');
const unit = option(whole(0, LIMITS.modules - 1), 0);

const timeZone: Parser<string> = (raw, name) => {
  try {
    return new Intl.DateTimeFormat('en', { timeZone: toText(raw, 100)?.trim() ?? '' }).resolvedOptions().timeZone;
  } catch {
    throw invalid(name, raw, 'is not a known time zone', 'an IANA name such as Europe/Berlin');
  }
};

/** What its entries mean depends on the chip, so it is read in full when the display is known. */
const secondPhase: Parser<unknown> = (raw, name) => {
  if (typeof raw === 'function' || typeof raw === 'symbol' || (isArray(raw) && raw.length > MOST_CELLS * 2)) {
    throw invalid(name, raw, 'cannot be shown', 'text, or one max-pixels entry for each cell');
  }
  return raw;
};

/** Where a node may take its value from, as Node-RED's typedInput names the sources. */
export const VALUE_TYPES = ['msg', 'flow', 'global', 'str', 'num', 'bool', 'json', 'env', 'jsonata'] as const;

const anyText = text(Infinity);

/** The typedInput's two properties. An empty `value` of type `msg` is the payload. */
export const SOURCE_OPTIONS = {
  valueType: choice(VALUE_TYPES, 'msg'),
  value: option((raw, name) => (typeof raw === 'boolean' ? String(raw) : anyText(raw, name)), ''),
};

export const REGION_OPTIONS = {
  start: option(cellNumber, 0),
  width: optional(whole(1, MOST_CELLS, 'a number of cells, from 1 to the width of the display')),
  row: optional(rowNumber),
};

export const CONTENT_OPTIONS = { ...REGION_OPTIONS, color: choice(COLORS, 'green') };

const align = choice(['auto', 'left', 'right', 'center'], 'auto');

const label = option(text(1000), '');
const locale = optional(parseLocale);
const durationUnit = choice(['ms', 's', 'min', 'h'], 's');
const placeholder = { ...optional(text(100)), initial: '--' };
const staleSeconds = optional(decimal(0, YEAR_SECONDS));
const fontName: Parser<string> = (raw, name) => text(32)(raw, name).trim().toLowerCase();
/** Other displays ignore them. */
const MATRIX_OPTIONS = { font: option(fontName, 'normal'), progress: optional(decimal(0, 100)) };
const TIME_OPTIONS = { format: option(text(100), 'HH:mm'), timeZone: optional(timeZone), locale };

/** What text, pages and notifications have in common. A label or suffix given by itself is meant as it is written. */
export const VALUE_OPTIONS = {
  ...CONTENT_OPTIONS,
  ...TIME_OPTIONS,
  ...MATRIX_OPTIONS,
  align,
  kind: choice(KINDS, 'auto'),
  label: { ...label, implies: { labelType: 'str' } },
  labelType: choice(VALUE_TYPES, 'str'),
  prefix: option(text(100), ''),
  suffix: { ...option(text(1000), ''), implies: { suffixType: 'str' } },
  suffixType: choice(VALUE_TYPES, 'str'),
  placeholder,
  decimals: optional(whole(0, 100)),
  grouping: flag(false),
  zeroPad: flag(false),
  radix: choice([10, 16], 10),
  durationUnit,
  entities: flag(false),
  wrap: flag(false),
  overflow: { ...choice(['scroll', 'clip', 'shrink'], 'scroll'), initial: 'shrink' as const },
  scroll: choice(['loop', 'bounce', 'once'], 'loop'),
  scrollMs: option(decimal(1, 60_000), 300),
  smooth: flag(false),
  invert: flag(false),
  background: choice(['none', ...COLORS], 'none'),
};

export const TEXT_OPTIONS = { ...VALUE_OPTIONS, staleSeconds };

export const BAR_OPTIONS = {
  ...CONTENT_OPTIONS,
  min: option(decimal(), 0),
  max: option(decimal(), 100),
  segmentsPerDigit: choice([2, 8], 2),
  placeholder,
  staleSeconds,
};

export const IMAGE_OPTIONS = {
  ...CONTENT_OPTIONS,
  threshold: option(whole(0, 255), USUAL_STYLE.threshold),
  invert: flag(USUAL_STYLE.invert),
  align: choice(['left', 'center', 'right'], 'left'),
  frameMs: option(decimal(1, DAY_SECONDS * 1000), USUAL_STYLE.frameMs),
};

export const CHART_OPTIONS = {
  ...CONTENT_OPTIONS,
  style: choice(['bars', 'line'], 'bars'),
  min: optional(decimal()),
  max: optional(decimal()),
  seconds: optional(decimal(0, YEAR_SECONDS)),
};

const TRANSITION_OPTIONS = {
  transition: choice(['none', 'slide', 'wipe', 'roll'], 'none'),
  transitionMs: option(decimal(0, 60_000), 400),
};

export const CLOCK_OPTIONS = {
  ...CONTENT_OPTIONS,
  ...TIME_OPTIONS,
  ...MATRIX_OPTIONS,
  align,
  label,
  blinkColon: flag(true),
};

export const TIMER_OPTIONS = {
  ...CONTENT_OPTIONS,
  ...MATRIX_OPTIONS,
  align,
  label,
  durationUnit,
  direction: choice(['down', 'up'], 'down'),
  seconds: option(decimal(0, YEAR_SECONDS), 0),
};

/** What one page can have for itself. */
export const PAGE_OPTIONS = {
  ...TEXT_OPTIONS,
  ...TRANSITION_OPTIONS,
  seconds: option(decimal(0.01, DAY_SECONDS), 5),
  lifetime: optional(decimal(0, YEAR_SECONDS)),
};

export const PAGES_OPTIONS = { ...PAGE_OPTIONS, pages: option(pageList({ ...PAGE_OPTIONS, ...SOURCE_OPTIONS }), []) };

export const NOTIFY_OPTIONS = {
  ...VALUE_OPTIONS,
  ...TRANSITION_OPTIONS,
  seconds: option(decimal(0, DAY_SECONDS), 5),
  priority: option(decimal(), 0),
  blink: flag(false),
};

const mqttTopic: Parser<string> = (raw, name) => {
  const topic = text(200)(raw, name).trim().replace(/\/+$/, '');
  if (topic !== '' && !/^\$|[#+\p{Cc}]/u.test(topic)) return topic;
  throw invalid(name, raw, 'is not a topic to publish to', 'one without # or +, such as displays/hall');
};

export const HOME_ASSISTANT_OPTIONS = {
  device: optional(text(100)),
  baseTopic: optional(mqttTopic),
  discoveryPrefix: option(mqttTopic, 'homeassistant'),
  ...TEXT_OPTIONS,
  ...NOTIFY_OPTIONS,
};

export const INTENSITY_OPTIONS = {
  scale: choice(['level', 'percent', 'byte'], 'level'),
  fadeMs: option(decimal(0, DAY_SECONDS * 1000), 0),
};

export const BLINK_OPTIONS = {
  rate: choice(['slow', 'fast'], 'slow'),
  cells: optional(listOf(cellNumber, MOST_CELLS)),
  row: optional(rowNumber),
  alternate: optional(secondPhase),
};

const segmentOrder = choice(SEGMENT_ORDERS, 'maxim');

export const PIXELS_OPTIONS = { ...CONTENT_OPTIONS, segmentOrder };

export const FONT_OPTIONS = {
  glyphs: option(parseGlyphSource, NO_GLYPHS),
  fontName: optional(parseFontName),
  oversize: { ...choice(['refuse', 'skip'], 'refuse'), initial: 'skip' as const },
  segmentOrder,
};

export const CURSOR_OPTIONS = { row: option(rowNumber, 0), blink: flag(false) };

export const ANNUNCIATOR_OPTIONS = { cell: option(cellNumber, 0), annunciator: option(whole(1, ANNUNCIATORS), 1) };

export const PORT_OPTIONS = { port: choice([...PORTS, 'BUZZER'], 'PORT0'), unit };

export const CONTROL_OPTIONS = { unit };

export const VIEW_OPTIONS = { maxFps: option(decimal(0.001, 1000), 10) };
