export const MODULE_DOTS = 8;

/** MD_MAX72XX's names: whether digit registers are rows, whether their bits are reversed, and whether they are. */
export const MODULE_WIRINGS = [
  ...['DR0CR0RR0', 'DR0CR0RR1', 'DR0CR1RR0', 'DR0CR1RR1'],
  ...['DR1CR0RR0', 'DR1CR0RR1', 'DR1CR1RR0', 'DR1CR1RR1'],
] as const;
export type ModuleWiring = (typeof MODULE_WIRINGS)[number];

export const MODULE_NAMES = {
  FC16: 'DR1CR0RR0',
  PAROLA: 'DR1CR1RR0',
  GENERIC: 'DR0CR1RR0',
  ICSTATION: 'DR1CR1RR1',
} as const satisfies Record<string, ModuleWiring>;

export const CORNERS = ['bottom-right', 'bottom-left', 'top-right', 'top-left'] as const;
export const ROTATIONS = [0, 90, 180, 270] as const;

/** How 8×8 modules make a panel, and how the picture lies on it. */
export interface MatrixWiring {
  readonly modules: number;
  readonly module: ModuleWiring;
  readonly moduleRows: number;
  readonly firstModule: (typeof CORNERS)[number];
  readonly snake: boolean;
  readonly mirror: boolean;
  readonly rotate: (typeof ROTATIONS)[number];
}

export interface DotPlace {
  /** The chip, counted through the chains from the host. */
  readonly unit: number;
  /** Its digit register, from 0. */
  readonly digit: number;
  readonly bit: number;
}

/** In dots. */
export function pictureSize({ modules, moduleRows, rotate }: MatrixWiring): { width: number; height: number } {
  const [across, down] = [(modules / moduleRows) * MODULE_DOTS, moduleRows * MODULE_DOTS];
  return rotate % 180 === 0 ? { width: across, height: down } : { width: down, height: across };
}

function onPanel(wiring: MatrixWiring, pictureX: number, y: number): [x: number, y: number] {
  const { width, height } = pictureSize(wiring);
  const x = wiring.mirror ? width - 1 - pictureX : pictureX;
  if (wiring.rotate === 90) return [height - 1 - y, x];
  if (wiring.rotate === 180) return [width - 1 - x, height - 1 - y];
  return wiring.rotate === 270 ? [y, width - 1 - x] : [x, y];
}

const flipped = (isFlipped: boolean, index: number, count = MODULE_DOTS): number =>
  isFlipped ? count - 1 - index : index;

/** Where a dot of the picture is wired. Nothing else in the driver knows that. */
export function locateDot(wiring: MatrixWiring, pictureX: number, pictureY: number): DotPlace {
  const { modules, module, moduleRows, firstModule, snake } = wiring;
  const [panelX, panelY] = onPanel(wiring, pictureX, pictureY);
  const across = modules / moduleRows;
  const row = flipped(firstModule.startsWith('bottom'), Math.floor(panelY / MODULE_DOTS), moduleRows);
  const isTurned = snake && row % 2 === 1;
  const place = flipped(firstModule.endsWith('right') !== isTurned, Math.floor(panelX / MODULE_DOTS), across);
  const [fromRight, fromTop] = [flipped(!isTurned, panelX % MODULE_DOTS), flipped(isTurned, panelY % MODULE_DOTS)];
  const [digit, bit] = module.includes('DR1') ? [fromTop, fromRight] : [fromRight, fromTop];
  return {
    unit: row * across + place,
    digit: flipped(module.includes('RR1'), digit),
    bit: flipped(module.includes('CR1'), bit),
  };
}
