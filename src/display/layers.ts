import { at } from '../input/arrays';
import type { Block } from './block';
import type { Canvas, Rows } from './canvas';
import type { Message, Remake } from './content';
import { contains, isCovered, overlaps, type Region } from './region';

/** A picture in a region. It may change with time. */
export interface Layer {
  readonly region: Region;
  /** Set if it is a picture that cannot give up its font slots. */
  readonly fixed?: Rows | undefined;
  /** Set if it shows one. */
  readonly block?: Block;
  paint(canvas: Canvas): void;
  /** Is shown a layer whose place it takes, so that it can go on where that one was. */
  succeed?(older: Layer): void;
}

/** Cells that stay as they are. What `fixed` leaves out is blank. */
export class StillLayer implements Layer {
  constructor(
    readonly region: Region,
    readonly fixed: Rows = [],
  ) {}

  paint(canvas: Canvas): void {
    canvas.draw(this.region, this.fixed);
  }
}

interface Entry {
  readonly owner: string;
  readonly layer: Layer;
  /** What it was made of. A blank that something left behind has none. */
  readonly message?: Message | undefined;
  /** Set for the one layer that a node keeps up to date by itself. It is not forgotten while it is covered. */
  readonly isLive?: boolean;
}

const regionOf = ({ layer }: Entry): Region => layer.region;

/** What has been written to a display, oldest first. Where regions overlap, the newest wins. */
export class Layers {
  private stack: Entry[] = [];

  get all(): Layer[] {
    return this.stack.map(({ layer }) => layer);
  }

  write(owner: string, layer: Layer, message?: Message): void {
    this.push({ owner, layer, message });
  }

  /** Writes a node's live layer. The one before it leaves its cells blank. */
  writeLive(owner: string, layer: Layer): void {
    const older = this.stack.find((entry) => entry.owner === owner && entry.isLive);
    if (older) layer.succeed?.(older.layer);
    this.endLive(owner);
    this.push({ owner, layer, isLive: true });
  }

  /** Blanks the cells that a node's live layer still has. */
  endLive(owner: string): void {
    this.stack = this.stack.flatMap((entry, index) => {
      if (entry.owner !== owner || !entry.isLive) return [entry];
      return this.isHidden(index) ? [] : [{ owner, layer: new StillLayer(entry.layer.region) }];
    });
  }

  /** For a deploy, which forgets nothing: a node that starts later may be about to move what this layer covers. */
  placeLive(owner: string, layer: Layer, place: 'top' | 'bottom' | 'same'): void {
    const index = this.stack.findIndex((entry) => entry.owner === owner && entry.isLive);
    if (index >= 0) this.stack.splice(index, 1);
    const to = place === 'bottom' ? 0 : place === 'same' && index >= 0 ? index : this.stack.length;
    this.stack.splice(to, 0, { owner, layer, isLive: true });
  }

  /** Makes a node's layers again, each in its place. The blanks that it left behind go. */
  revise(owner: string, remake: Remake<Layer>): void {
    this.stack = this.stack.flatMap((entry) => {
      if (entry.owner !== owner || entry.isLive) return [entry];
      const layer = entry.message && remake(entry.message);
      layer?.succeed?.(entry.layer);
      return layer ? [{ ...entry, layer }] : [];
    });
  }

  /** Uncovers what lies beneath a node's layers. */
  forget(owner: string): void {
    this.stack = this.stack.filter((entry) => entry.owner !== owner);
  }

  /** From the top down, keeps the layers with which `fits` still holds. */
  keepWhatFits(fits: (layers: readonly Layer[]) => boolean): void {
    if (fits(this.all)) return;
    this.stack = this.stack.reduceRight<Entry[]>((above, entry) => {
      return !entry.layer.fixed || fits([entry, ...above].map(({ layer }) => layer)) ? [entry, ...above] : above;
    }, []);
  }

  clear(): void {
    this.stack = [];
  }

  /** A hidden layer is left out, or it would scroll on unseen. */
  paint(canvas: Canvas): void {
    this.stack.forEach(({ layer }, index) => {
      if (!this.isHidden(index)) layer.paint(canvas);
    });
  }

  /** Forgets what the new layer has finished covering. A flood comes through here, so the usual case makes no array. */
  private push(newest: Entry): void {
    const { stack } = this;
    const { region } = newest.layer;
    let kept = 0;
    let coversPart = false;
    for (const older of stack) {
      if (!older.isLive && contains(region, older.layer.region)) newest.layer.succeed?.(older.layer);
      else {
        coversPart ||= !older.isLive && overlaps(region, older.layer.region);
        stack[kept++] = older;
      }
    }
    stack[kept] = newest;
    if (stack.length > kept + 1) stack.length = kept + 1;
    if (coversPart) this.dropHidden(region);
  }

  private dropHidden(region: Region): void {
    this.stack = this.stack.filter(({ isLive, layer }, index) => {
      return isLive === true || !overlaps(region, layer.region) || !this.isHidden(index);
    });
  }

  private isHidden(index: number): boolean {
    const { stack } = this;
    return index < stack.length - 1 && isCovered(regionOf(at(stack, index)), stack.slice(index + 1).map(regionOf));
  }
}
