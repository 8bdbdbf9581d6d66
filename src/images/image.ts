export interface Size {
  readonly width: number;
  readonly height: number;
}

/** What a file's headers say. It is within the limits, and nothing has been unpacked. */
export interface ImageFile extends Size {
  readonly format: 'PNG' | 'GIF' | 'XBM' | 'hexadecimal';
  /** What errors call it. */
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly frameCount: number;
  /** How many dots must be unpacked, in all frames. */
  readonly dots: number;
}

export interface Frame {
  /** Two bytes for each sample, row by row: how bright and how dark it is, each times its opacity. */
  readonly shades: Uint8Array;
  /** Undefined if the file does not say. */
  readonly ms: number | undefined;
}

/** An unpacked file. No setting has gone into it, so it serves again after a deploy. */
export class Image implements Size {
  /** So that it is not taken for a user's object, and a kept message shares it and does not copy it. */
  readonly [Symbol.toStringTag] = 'Image';

  constructor(
    readonly width: number,
    readonly height: number,
    /** How many dots on a side one sample stands for. */
    readonly step: number,
    readonly frames: readonly Frame[],
  ) {}
}

/** Sets dot `to` of `shades` from the red, green, blue and opacity of dot `from`. */
export function setShade(shades: Uint8Array, to: number, rgba: Uint8Array, from: number): void {
  const brightest = Math.max(rgba[from * 4] ?? 0, rgba[from * 4 + 1] ?? 0, rgba[from * 4 + 2] ?? 0);
  const opacity = rgba[from * 4 + 3] ?? 0;
  shades[to * 2] = (brightest * opacity) / 255;
  shades[to * 2 + 1] = ((255 - brightest) * opacity) / 255;
}

/** The shades of a picture in black and white. */
export function shadesOf({ width, height }: Size, isWhite: (x: number, y: number) => boolean): Uint8Array {
  const shades = new Uint8Array(width * height * 2);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) shades[(y * width + x) * 2 + (isWhite(x, y) ? 0 : 1)] = 255;
  }
  return shades;
}
