import { Image } from '../../images/image';
import { hexadecimalFrames } from '../../images/hexadecimal';
import { inspectImage } from '../../images/inspect';
import { xbmFrames } from '../../images/xbm';
import { times } from '../../input/arrays';
import { DisplayError } from '../../input/errors';
import { isUnset } from '../../input/parsers';
import { has } from '../../models/models';
import type { ChipSettings } from '../../settings/chip-settings';
import { BAR_OPTIONS, VALUE_OPTIONS } from '../../settings/node-options';
import { asTyped, readOr, type Values } from '../form/values';
import { t } from '../i18n';
import { regionOf } from './flow';

const HEART = '0000081c3e7f7f36';
const WAVE = [2, 3, 5, 8, 9, 8, 6, 4, 3, 4, 6, 7];
const BY_KIND: Readonly<Record<string, string | undefined>> = { text: 'Hello', duration: '90' };

function pixels({ model, matrix }: ChipSettings, cells: number): unknown[] {
  if (matrix) return [12, 30, 62, 124, 62, 30, 12].slice(0, cells);
  return has(model, 'segments') ? [99] : [[12, 30, 60, 30, 12]];
}

/** A value that suits the node as it is set, as one would type it. */
export function usualSample(type: string, values: Values, settings: ChipSettings): string {
  const cells = regionOf(values, settings.geometry)?.width ?? 1;
  const [min, max] = [readOr(BAR_OPTIONS.min, values.min), readOr(BAR_OPTIONS.max, values.max)];
  const between = (share: number): number => Number((min + (max - min) * share).toPrecision(6));
  if (type === 'max-bar') return String(between(0.6));
  if (type === 'max-pixels') return JSON.stringify(pixels(settings, cells));
  if (type === 'max-image') return HEART;
  if (type === 'max-timer') return values.direction === 'up' || Number(values.seconds) > 0 ? 'start' : '1:30';
  if (type === 'max-chart') return JSON.stringify(times(32, (x) => between((WAVE[x % WAVE.length] ?? 0) / 10)));
  const kind = readOr(VALUE_OPTIONS.kind, values.kind);
  if (kind === 'time') return new Date().toISOString().replace(/:[\d.]+Z/, ':00Z');
  const isWords = type === 'max-notify' || type === 'max-home-assistant';
  return BY_KIND[kind] ?? (isWords && kind === 'auto' && isUnset(values.suffix) ? 'Hello' : '21.5');
}

/** JSON where it is that, so that `21.5` is a number and `"21.5"` a text. */
export function readSample(typed: string): unknown {
  try {
    return JSON.parse(typed);
  } catch {
    return typed;
  }
}

/** The value of a node that takes none from its messages. */
export function fixedValue({ value, valueType }: Values): { value: unknown } | undefined {
  if (valueType === 'str') return { value: asTyped(value) };
  return ['num', 'bool', 'json'].includes(asTyped(valueType)) ? { value: readSample(asTyped(value)) } : undefined;
}

/** The editor's script has no decoder for PNG and GIF, and its stand-in would show a lit box. */
export function asImage(value: unknown): unknown {
  if (value instanceof Image || isUnset(value)) return value;
  const file = inspectImage(value, 'payload');
  if (file.format === 'PNG' || file.format === 'GIF') throw new DisplayError('UNSUPPORTED', t('preview.noDecoder'));
  return new Image(file.width, file.height, 1, [...(file.format === 'XBM' ? xbmFrames : hexadecimalFrames)(file)]);
}
