import { MODULE_DOTS, type MatrixWiring } from '../chips/matrix-wiring';

/** What `identify` puts into the digit registers of all modules, eight for each. */
export function identifyModules({ modules }: MatrixWiring): Uint8Array {
  return Uint8Array.from({ length: modules * MODULE_DOTS }, (_, index) => {
    return [0xf0, 0x80, 0, 0, 0, 0, 0, Math.floor(index / MODULE_DOTS)][index % MODULE_DOTS] ?? 0;
  });
}
