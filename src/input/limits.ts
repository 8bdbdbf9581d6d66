import { DisplayError } from './errors';

export const LIMITS = {
  textCharacters: 10_000,
  pages: 64,
  notifications: 32,
  glyphs: 4096,
  fontBytes: 4 * 1024 * 1024,
  chips: 32,
  modules: 128,
  waitingMessages: 10_000,
  chartValues: 10_000,
  tuneNotes: 1000,
  imageBytes: 1024 * 1024,
  imageSide: 1024,
  imageFrames: 256,
  imageDots: 16_000_000,
  waitingFiles: 32,
} as const;

export function tooLarge(what: string, limit: number, unit: string, remedy: string): DisplayError {
  return new DisplayError('TOO_LARGE', `${what} is past the limit of ${limit} ${unit}. ${remedy}.`);
}
