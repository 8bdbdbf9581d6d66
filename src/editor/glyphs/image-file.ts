import type { GlyphShape } from '../../glyphs/glyph';
import { toGlyphName } from '../../glyphs/names';
import { ROOM } from '../../glyphs/written-dots';
import { iconFromImage } from '../../images/dots';
import { Image, type ImageFile, setShade } from '../../images/image';
import { inspectImage } from '../../images/inspect';
import { xbmFrames } from '../../images/xbm';
import { times } from '../../input/arrays';
import { DisplayError } from '../../input/errors';
import { t } from '../i18n';
import { type Draft, toDraft } from './drafts';

/** A photograph is brought down to this first. */
const LONGEST_SIDE = 512;
/** An image in the settings is unpacked during a deploy, while all flows wait. */
const MOST_ANIMATED_DOTS = 2 ** 19;

export const isImage = ({ name, type }: File): boolean =>
  type.startsWith('image/') || /\.(png|gif|jpe?g|webp|bmp|xbm)$/i.test(name);

async function decode(file: File): Promise<Image> {
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new DisplayError('BAD_CONFIG', t('glyphs.image.broken', { file: file.name }));
  });
  const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
  const [width, height] = [Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale)];
  const context = new OffscreenCanvas(width, height).getContext('2d');
  if (!context) throw new DisplayError('BAD_CONFIG', t('glyphs.image.broken', { file: file.name }));
  context.drawImage(bitmap, 0, 0, width, height);
  bitmap.close();
  const rgba = new Uint8Array(context.getImageData(0, 0, width, height).data.buffer);
  const shades = new Uint8Array(width * height * 2);
  for (let dot = 0; dot < width * height; dot++) setShade(shades, dot, rgba, dot);
  return new Image(width, height, 1, [{ shades, ms: undefined }]);
}

function animated(gif: ImageFile): Pick<Draft, 'image'> {
  if (gif.dots > MOST_ANIMATED_DOTS) throw new DisplayError('BAD_CONFIG', t('glyphs.image.long', { file: gif.name }));
  const binary = Array.from(gif.bytes, (byte) => String.fromCharCode(byte)).join('');
  return { image: { image: `data:image/gif;base64,${btoa(binary)}` } };
}

/** Dots to draw on, by the rules of `max-image`. Only what a matrix would play stays an image. */
export async function draftOfImage(file: File, bytes: Uint8Array, shape: GlyphShape): Promise<Draft> {
  const stem = file.name.replace(/\.\w+$/, '').replace(/[^\p{L}\p{N}_-]+/gu, '-');
  const keys = { name: toGlyphName(stem.slice(0, 32)) ?? 'image' };
  const isGif = String.fromCharCode(...bytes.subarray(0, 4)) === 'GIF8';
  // Browsers no longer read XBM.
  const known = (isGif && shape === 'matrix') || /\.xbm$/i.test(file.name) ? inspectImage(bytes, file.name) : undefined;
  if (known?.format === 'GIF' && known.frameCount > 1) return toDraft(keys, animated(known));
  const image =
    known?.format === 'XBM' ? new Image(known.width, known.height, 1, [...xbmFrames(known)]) : await decode(file);
  const dots = (invert: boolean): readonly number[] => iconFromImage(image, file.name, ROOM[shape], { invert }).columns;
  // A black drawing on nothing would be blank.
  const lit = dots(false).some(Boolean) ? dots(false) : dots(true);
  return toDraft(keys, { columns: shape === 'cell' ? times(ROOM.cell.width, (x) => lit[x] ?? 0) : lit });
}
