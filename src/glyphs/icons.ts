import type { Columns } from './glyph';
import { readSheet } from './sheet';
import { ICONS_SHEET } from './sheets/icons';

/** Second names of icons: those weather states of Home Assistant that need no picture of their own. */
export const ICON_ALIASES: ReadonlyMap<string, string> = new Map([
  ['clear-night', 'moon'],
  ['cloudy', 'cloud'],
  ['exceptional', 'warning'],
  ['lightning', 'storm'],
  ['rainy', 'rain'],
  ['snowy', 'snow'],
  ['sunny', 'sun'],
  ['windy', 'wind'],
]);

/** Each icon once, by its first name. */
export const DRAWN_ICONS: ReadonlyMap<string, Columns> = new Map(readSheet(ICONS_SHEET));

/** Built-in glyphs that text calls by name, as in `:bell:`. */
export const ICONS: ReadonlyMap<string, Columns> = new Map([
  ...DRAWN_ICONS,
  ...[...ICON_ALIASES].flatMap(([alias, name]) => {
    const columns = DRAWN_ICONS.get(name);
    return columns ? [[alias, columns] as const] : [];
  }),
]);

const EMOJI = {
  sun: '☀🌞☼',
  moon: '🌙☾',
  cloud: '☁⛅🌥',
  rain: '🌧🌦☔',
  snow: '❄🌨',
  storm: '⛈🌩',
  bolt: '⚡',
  wind: '💨🌬',
  fog: '🌫',
  drop: '💧',
  thermometer: '🌡',
  fire: '🔥',
  battery1: '🪫',
  battery4: '🔋',
  signal3: '📶',
  wifi: '🛜',
  plug: '🔌',
  bulb: '💡',
  home: '🏠🏡⌂',
  door: '🚪',
  window: '🪟',
  lock: '🔒',
  unlock: '🔓',
  key: '🔑',
  bell: '🔔',
  clock: '⏰🕒',
  person: '👤🧍',
  heart: '❤♥',
  note: '♪🎵',
  warning: '⚠❗',
  up: '⬆▲',
  down: '⬇▼',
  left: '←⬅',
  right: '→➡',
  tick: '✓✔✅',
  cross: '✗✘✖❌',
  play: '▶',
  pause: '⏸',
  partlycloudy: '🌤',
  'up-right': '↗⬈',
  'down-right': '↘⬊',
  'up-left': '↖⬉',
  'down-left': '↙⬋',
  'up-double': '⇈⏫',
  'down-double': '⇊⏬',
  mail: '✉📧📨📩📪📫📬📭💌',
  parcel: '📦',
  car: '🚗🚘🚙',
  alarm: '🚨',
  bin: '🗑🚮',
  washing: '🧺👕🫧',
  solar: '🔆',
  smile: '🙂☺😀😃😄😊',
  thumb: '👍',
};

/** The icon that stands for an emoji or symbol, written without U+FE0F. */
export const ICON_EMOJI: ReadonlyMap<string, string> = new Map(
  Object.entries(EMOJI).flatMap(([name, symbols]) => Array.from(symbols, (symbol) => [symbol, name] as const)),
);
