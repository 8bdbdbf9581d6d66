import type { RegisterUse } from '../chips/chip';
import type { AnnunciatorState } from '../chips/tube';
import { FontCache } from '../glyphs/font-cache';
import type { UserGlyph } from '../glyphs/glyph';
import { GlyphTable } from '../glyphs/glyph-table';
import { times } from '../input/arrays';
import { has } from '../models/models';
import { tubeHas, type ChipSettings } from '../settings/chip-settings';
import type { Geometry } from '../settings/geometry';
import type { Face } from '../text/typeset';
import { Blink, type BlinkPattern, type BlinkRate } from './blink';
import { Layers, type Layer } from './layers';
import { Levels } from './levels';
import { Notifications } from './notifications';
import { Ports } from './ports';
import { RawWrites } from './raw-writes';
import { overlaps, type Region } from './region';
import type { Show, Stage } from './show';
import { checkSlotBudget } from './slot-budget';

export interface Cursor {
  readonly cell: number;
  readonly row: number;
  readonly blink: boolean;
  readonly on: boolean;
}

/** The part of a display's state that each of its chips has for itself. */
export interface Unit {
  readonly fontCache: FontCache;
  readonly ports: Ports;
  readonly rawWrites: RawWrites;
}

/** What a display should show. Messages change it; it knows nothing of buses, and outlives a redeploy. */
export class Display implements Stage {
  readonly geometry: Geometry;
  readonly layers = new Layers();
  /** By the id of their node. */
  readonly shows = new Map<string, Show>();
  readonly notifications = new Notifications();
  readonly blink = new Blink();
  readonly levels = new Levels([]);
  readonly units: readonly Unit[];
  /** By cell, A1 first. */
  readonly annunciators = new Map<number, AnnunciatorState[]>();
  /** Its last place is kept while it is off. */
  cursor: Cursor | undefined;
  on = true;
  testing = false;
  identifying = false;
  /** Whether any of its chips works. */
  reachable = true;
  faces: readonly Face[] = [];
  onNotice: (text: string) => void = () => undefined;
  private glyphs = new GlyphTable();
  private readonly noticed = new Set<string>();

  constructor(public settings: ChipSettings) {
    this.geometry = settings.geometry;
    this.units = settings.setups.map(() => ({
      fontCache: new FontCache(),
      ports: new Ports(),
      rawWrites: new RawWrites(),
    }));
    this.adopt(settings);
  }

  get whole(): Region {
    return { start: 0, width: this.geometry.width, row: 0, rows: this.geometry.rows };
  }

  /** Whether someone could see its content. */
  get lit(): boolean {
    return this.on && this.reachable && !this.testing && !this.identifying;
  }

  /** The chip's own test ignores the intensity, so under a lower ceiling every element is lit the ordinary way. */
  get testsInSoftware(): boolean {
    return this.settings.options.maxIntensity < this.settings.model.chip.testLevel;
  }

  /** Takes new settings for the same model and geometry. */
  adopt(settings: ChipSettings): void {
    if (settings.options.maxIntensity !== this.settings.options.maxIntensity) this.takeBack('intensity', 'test');
    this.settings = settings;
    this.levels.initial = times(this.geometry.width, () => settings.options.intensity);
    this.levels.ceiling = settings.options.maxIntensity;
    this.useGlyphs(this.glyphs);
  }

  isInView(region: Region): boolean {
    return this.lit && !this.notifications.covers(region);
  }

  notice(text: string): void {
    if (!this.noticed.has(text)) this.onNotice(text);
    this.noticed.add(text);
  }

  write(layer: Layer): void {
    if (layer.fixed?.length) checkSlotBudget(this, [...this.layers.all, layer], this.blink.pattern, this.glyphs);
    this.layers.write(layer);
    this.identifying = false;
    this.units.forEach(({ rawWrites }, unit) => {
      if (rawWrites.any) rawWrites.release((use) => this.isWithin(layer.region, unit, use));
    });
  }

  startBlink(rate: BlinkRate, pattern: BlinkPattern): void {
    if (pattern.fixed) checkSlotBudget(this, this.layers.all, pattern, this.glyphs);
    this.blink.start(rate, pattern);
  }

  /** With an owner, the glyphs replace all that it had before. */
  define(glyphs: readonly UserGlyph[], owner?: string): void {
    const table = this.glyphs.with(glyphs, owner);
    if (glyphs.length > 0) checkSlotBudget(this, this.layers.all, this.blink.pattern, table);
    this.useGlyphs(table);
  }

  /** Leaves nothing lit. Glyphs, intensity and which cells blink stay. */
  clear(): void {
    for (const show of this.shows.values()) show.clear(this);
    this.layers.clear();
    this.notifications.clear();
    this.annunciators.clear();
    this.cursor &&= { ...this.cursor, on: false };
    this.blink.pattern &&= { indexes: this.blink.pattern.indexes };
    this.identifying = false;
    this.takeBack('digit', 'decode', 'annunciator', 'cursor');
  }

  /** Ends the display test, and `identify`. */
  endTest(): void {
    this.testing = this.identifying = false;
    this.takeBack('test');
  }

  silence(owner?: string): void {
    for (const { ports } of this.units) ports.silence(owner);
  }

  /** Removes what lasts only as long as the node with this id is deployed. */
  forgetNode(id: string): void {
    this.shows.get(id)?.clear(this);
    this.shows.delete(id);
    this.define([], id);
  }

  /** Ends the raw writes to registers of these kinds. */
  takeBack(...roles: readonly RegisterUse['role'][]): void {
    for (const { rawWrites } of this.units) rawWrites.release(({ role }) => roles.includes(role));
  }

  private isWithin(region: Region, unit: number, use: RegisterUse): boolean {
    const { places, bicolor } = this.geometry;
    return places.some((place, start) => {
      if (place.unit !== unit || (use.role !== 'digit' && use.role !== 'decode')) return false;
      if (use.role === 'digit' && place.digit !== (bicolor ? use.digit & ~1 : use.digit)) return false;
      return overlaps(region, { start, width: 1, row: use.role === 'digit' ? use.row : 0, rows: 1 });
    });
  }

  private useGlyphs(glyphs: GlyphTable): void {
    const segments = has(this.settings.model, 'segments');
    this.glyphs = glyphs;
    this.faces = times(this.geometry.rows, (row) => {
      const hasPoint = tubeHas(this.settings, 'DP', row);
      return { segments, glyphs, folds: segments ? ['.', ',', ':'] : hasPoint ? ['.'] : [] };
    });
  }
}
