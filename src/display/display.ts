import type { RegisterUse } from '../chips/chip';
import { FontCache } from '../glyphs/font-cache';
import type { ChipSettings } from '../settings/chip-settings';
import type { Geometry } from '../settings/geometry';
import { Blink, type BlinkPattern } from './blink';
import type { Surface } from './canvas';
import type { Content, Message } from './content';
import { Faces } from './faces';
import { Layers, type Layer } from './layers';
import { Levels } from './levels';
import { Notifications } from './notifications';
import { Owners } from './owners';
import { Ports } from './ports';
import { RawWrites } from './raw-writes';
import { moduleRegion, overlaps, type Region } from './region';
import { slotShortage } from './slot-budget';
import { TubeMarks } from './tube-marks';
import { UserGlyphs } from './user-glyphs';

/** The part of a display's state that each of its chips has for itself. */
export interface Unit {
  readonly fontCache: FontCache;
  readonly ports: Ports;
  readonly rawWrites: RawWrites;
}

const MOST_NOTICES = 64;

const hasRawWrites = ({ rawWrites }: Unit): boolean => rawWrites.any;

export type ContentKind<C extends Content> = new (display: Display, owner: string) => C;

/** What a display should show. Messages change it; it knows nothing of buses, and outlives a redeploy. */
export class Display implements Surface {
  readonly geometry: Geometry;
  readonly owners = new Owners();
  readonly layers = new Layers();
  readonly notifications = new Notifications();
  readonly blink = new Blink();
  readonly levels = new Levels([]);
  readonly marks = new TubeMarks();
  readonly units: readonly Unit[];
  onNotice: (text: string) => void = () => undefined;
  private reachable = true;
  private isOn = true;
  /** The nodes that started the display test, and `identify`. */
  private tester: string | undefined;
  private identifier: string | undefined;
  private userGlyphs = new UserGlyphs();
  private currentFaces: Faces;
  private readonly noticed = new Set<string>();

  constructor(private chipSettings: ChipSettings) {
    this.geometry = chipSettings.geometry;
    this.units = chipSettings.setups.map(() => ({
      fontCache: new FontCache(),
      ports: new Ports(),
      rawWrites: new RawWrites(),
    }));
    this.currentFaces = new Faces(chipSettings, this.glyphs.table);
    this.adopt(chipSettings);
  }

  get settings(): ChipSettings {
    return this.chipSettings;
  }

  get faces(): Faces {
    return this.currentFaces;
  }

  get glyphs(): UserGlyphs {
    return this.userGlyphs;
  }

  get whole(): Region {
    return { start: 0, width: this.geometry.width, row: 0, rows: this.geometry.rows };
  }

  get on(): boolean {
    return this.isOn;
  }

  get testing(): boolean {
    return this.tester !== undefined;
  }

  get identifying(): boolean {
    return this.identifier !== undefined;
  }

  /** Whether someone could see its content. */
  get lit(): boolean {
    return this.on && this.reachable && !this.testing && !this.identifying;
  }

  /** The chip's own test ignores the intensity, so under a ceiling or a budget all is lit the ordinary way. */
  get testsInSoftware(): boolean {
    const { maxIntensity, maxMilliamps } = this.settings.options;
    return maxIntensity < this.settings.model.chip.testLevel || maxMilliamps !== undefined;
  }

  /** Takes new settings for the same model and geometry. */
  adopt(settings: ChipSettings): void {
    if (settings.options.maxIntensity !== this.settings.options.maxIntensity) this.takeBack('intensity', 'test');
    if (settings.options.maxMilliamps !== this.settings.options.maxMilliamps) this.takeBack('test');
    this.chipSettings = settings;
    const { intensity, maxIntensity } = settings.options;
    this.levels.configure([intensity], maxIntensity);
    this.makeFaces();
  }

  contentOf<C extends Content>(owner: string, Kind: ContentKind<C>): C {
    return this.owners.contentOf(owner, Kind, this, owner);
  }

  /** Ends a deploy: what a node wrote goes with it. Returns whether the picture may have changed. */
  settle(): boolean {
    const gone = this.owners.dropAbsent();
    for (const owner of gone) this.forget(owner);
    const { contents } = this.owners;
    for (const content of contents) content.resume?.();
    // Pixels that were moved or uncovered have not been checked against the font slots.
    this.layers.keepWhatFits((layers) => !slotShortage(this, layers, this.blink.pattern, this.glyphs.table));
    return gone.length + contents.length > 0;
  }

  /** Says whether any of its chips works. Returns whether that is news. */
  setReachable(reachable: boolean): boolean {
    const isNews = reachable !== this.reachable;
    this.reachable = reachable;
    return isNews;
  }

  isInView(region: Region): boolean {
    return this.lit && !this.notifications.covers(region);
  }

  /** Warns once. Messages can make any number of texts, so the one that has not come up for longest is forgotten. */
  notice(text: string): void {
    const { noticed } = this;
    if (!noticed.delete(text)) this.onNotice(text);
    noticed.add(text);
    if (noticed.size > MOST_NOTICES) noticed.delete(noticed.values().next().value ?? text);
  }

  /** What a message shows. Throws `TOO_LARGE` if its pixels would not fit the font slots. */
  write(owner: string, layer: Layer, message?: Message): void {
    this.checkLayer(layer);
    this.layers.write(owner, layer, message);
    this.takeCells(layer.region);
  }

  /** The same for a node that has one layer, and keeps it up to date. */
  writeLive(owner: string, layer: Layer): void {
    this.checkLayer(layer);
    this.layers.writeLive(owner, layer);
    this.takeCells(layer.region);
  }

  /** Throws `TOO_LARGE` if its second phase would not fit the font slots. */
  checkBlink(pattern: BlinkPattern): void {
    if (pattern.fixed) this.checkSlots(this.layers.all, pattern, this.glyphs);
  }

  /** Throws `TOO_LARGE` if their pins would leave the pixels too few font slots. */
  useGlyphs(glyphs: UserGlyphs): void {
    if (glyphs === this.glyphs) return;
    this.checkSlots(this.layers.all, this.blink.pattern, glyphs);
    this.userGlyphs = glyphs;
    this.makeFaces();
  }

  /** Leaves nothing lit. Glyphs, intensity and which cells blink stay. */
  clear(): void {
    for (const part of [...this.owners.contents, this.layers, this.notifications, this.marks, this.blink]) {
      part.clear?.();
    }
    this.endIdentify();
    this.takeBack('digit', 'decode', 'annunciator', 'cursor');
  }

  turnPages(step: 1 | -1): void {
    for (const content of this.owners.contents) content.turn?.(step);
  }

  switchOn(): void {
    this.isOn = true;
  }

  switchOff(): void {
    // The test overrides shutdown, and whoever switches a display off wants it dark.
    this.endTest();
    this.silence();
    this.isOn = false;
  }

  startTest(owner: string): void {
    this.takeBack('test');
    this.tester = owner;
  }

  identify(owner: string): void {
    this.endTest();
    this.identifier = owner;
  }

  endIdentify(): void {
    this.identifier = undefined;
  }

  /** Ends the display test, and `identify`. */
  endTest(): void {
    this.tester = this.identifier = undefined;
    this.takeBack('test');
  }

  silence(owner?: string): void {
    for (const { ports } of this.units) ports.silence(owner);
  }

  /** Ends the raw writes to registers of these kinds. */
  takeBack(...roles: readonly RegisterUse['role'][]): void {
    for (const { rawWrites } of this.units) rawWrites.release(({ role }) => roles.includes(role));
  }

  /** Intensity, power and port levels stay. */
  private forget(owner: string): void {
    const rawWrites = this.units.map((unit) => unit.rawWrites);
    for (const part of [this.layers, this.notifications, this.marks, this.blink, ...rawWrites]) part.forget(owner);
    this.silence(owner);
    if (this.tester === owner) this.tester = undefined;
    if (this.identifier === owner) this.endIdentify();
    this.userGlyphs = this.glyphs.without(owner);
    this.makeFaces();
  }

  private checkLayer(layer: Layer): void {
    if (layer.fixed?.length) this.checkSlots([...this.layers.all, layer], this.blink.pattern, this.glyphs);
  }

  /** Written content ends `identify`, and the raw writes to its cells. */
  private takeCells(region: Region): void {
    this.endIdentify();
    if (this.units.some(hasRawWrites)) this.takeBackWithin(region);
  }

  private takeBackWithin(region: Region): void {
    this.units.forEach(({ rawWrites }, unit) => rawWrites.release((use) => this.isWithin(region, unit, use)));
  }

  private checkSlots(layers: readonly Layer[], blink: BlinkPattern | undefined, { table }: UserGlyphs): void {
    const shortage = slotShortage(this, layers, blink, table);
    if (shortage) throw shortage;
  }

  private isWithin(region: Region, unit: number, use: RegisterUse): boolean {
    const { places, bicolor } = this.geometry;
    const { matrix } = this.settings;
    if (matrix) return (use.role === 'digit' || use.role === 'decode') && overlaps(region, moduleRegion(matrix, unit));
    return places.some((place, start) => {
      if (place.unit !== unit || (use.role !== 'digit' && use.role !== 'decode')) return false;
      if (use.role === 'digit' && place.digit !== (bicolor ? use.digit & ~1 : use.digit)) return false;
      return overlaps(region, { start, width: 1, row: use.role === 'digit' ? use.row : 0, rows: 1 });
    });
  }

  private makeFaces(): void {
    this.currentFaces = new Faces(this.settings, this.glyphs.table);
  }
}
