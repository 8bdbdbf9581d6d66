import { readBdfFile } from '../../glyphs/bdf-file';
import { BdfFont } from '../../glyphs/bdf-font';
import type { Reading } from '../../glyphs/definitions';
import { parseGlyphSource } from '../../glyphs/glyph-source';
import { Oversized } from '../../glyphs/oversized';
import { atOnce } from '../../glyphs/steps';
import { attempt, DisplayError } from '../../input/errors';
import { isArray } from '../../input/parsers';
import { has, type Model } from '../../models/models';
import { FONT_OPTIONS } from '../../settings/node-options';
import { button, textOf } from '../dom';
import type { Control, ControlSetup, State } from '../form/spec';
import { asTyped, isEnv, isSame, readOr } from '../form/values';
import { t } from '../i18n';
import { type Draft, readDrafts, toStored } from './drafts';
import { FontCard } from './font-card';
import { GlyphEditor } from './glyph-editor';

type View = 'pictures' | 'text' | 'font';

function asText(glyphs: unknown): string {
  return isArray(glyphs) ? `[\n${glyphs.map((glyph) => JSON.stringify(glyph)).join(',\n')}\n]` : asTyped(glyphs);
}

function bdfIn(raw: unknown): string | undefined {
  const source = attempt(() => parseGlyphSource(raw, 'glyphs'));
  return source instanceof DisplayError || source.kind !== 'bdf' ? undefined : source.text;
}

/** The `glyphs` of a `max-font`: as pictures, as a whole font, or as text for pasting and for what neither can show. */
class GlyphsControl implements Control {
  private readonly editor = new GlyphEditor({
    reading: () => this.reading,
    holdsFont: () => this.view === 'font',
    edit: (drafts) => (this.value = drafts.map(toStored)),
    keepFont: (bytes, fileName) => this.keepFont(bytes, fileName),
  });
  private readonly card = new FontCard(() => this.replace([]));
  private readonly text = $('<textarea rows="12" wrap="off" spellcheck="false" class="max-glyph-text">');
  private readonly toText = button('code', t('glyphs.asText'), () => this.use('text'));
  private readonly toPictures = button('paint-brush', t('glyphs.asPictures'), () => this.show());
  readonly element = $('<div class="max-tools">').append(...this.editor.tools, this.toText, this.toPictures);
  readonly below = $('<div>').append(this.editor.note, this.editor.element, this.card.element, this.text);
  private value: unknown;
  private view: View | undefined;
  private model: Model | undefined;
  private fontName = '';
  private options: Pick<Reading, 'oversize' | 'segmentOrder'> = {};
  /** Whether the value was made of what was typed in the text view. */
  private isTyped = false;

  constructor(private readonly setup: ControlSetup) {
    this.value = setup.stored[setup.name];
    this.text.attr({ id: setup.id }).on('input', () => this.readText());
    this.editor.takeDrops(this.element.add(this.below));
  }

  private readText(): void {
    this.isTyped = true;
    this.value = textOf(this.text);
    const isFont = this.wholeFont() !== undefined;
    const drafts = isFont ? undefined : this.drafts();
    this.toPictures.prop('disabled', !isFont && !drafts);
    if (drafts) this.value = drafts.map(toStored);
  }

  read(): State['values'] {
    return { [this.setup.name]: this.value };
  }

  update({ model, values }: State): void {
    const typed = asTyped(values.fontName).trim();
    const fontName = isEnv(typed) ? typed : typed.toLowerCase();
    const options = {
      oversize: readOr(FONT_OPTIONS.oversize, values.oversize),
      segmentOrder: readOr(FONT_OPTIONS.segmentOrder, values.segmentOrder),
    };
    const hasNewOptions = !isSame(options, this.options);
    if (this.view && model === this.model && fontName === this.fontName && !hasNewOptions) return;
    this.options = options;
    const staysText = this.view === 'text' && model === this.model;
    this.model = model;
    this.fontName = fontName;
    this.editor.useModel(model);
    if (!staysText) this.show();
    else if (this.isTyped && hasNewOptions) this.readText();
  }

  private get reading(): Reading {
    return { ...this.options, shape: this.isMatrix ? 'matrix' : 'cell' };
  }

  private get isMatrix(): boolean {
    return this.model !== undefined && has(this.model, 'matrix');
  }

  /** On a matrix a font stays a file even without a name, because it may yet be given one. */
  private wholeFont(value = this.value): string | undefined {
    return this.isMatrix || this.fontName !== '' ? bdfIn(value) : undefined;
  }

  private drafts(): Draft[] | undefined {
    const drafts = readDrafts(this.value, this.reading);
    if (drafts || this.model || bdfIn(this.value)) return drafts;
    return readDrafts(this.value, { ...this.options, shape: 'matrix' });
  }

  /** The property holds a font or glyphs. Without a name, a font's glyphs join those that are there. */
  private keepFont(bytes: Uint8Array, fileName: string): boolean {
    const bdf = this.wholeFont(bytes);
    if (bdf === undefined) return false;
    if (this.view === 'pictures' && this.drafts()?.length) {
      if (this.fontName === '') return false;
      throw new DisplayError('BAD_CONFIG', t('glyphs.font.occupied'));
    }
    // A broken file is refused here, before it replaces anything.
    atOnce(BdfFont.read(atOnce(readBdfFile(bdf, fileName)), new Oversized(this.options.oversize)));
    this.replace(bdf);
    return true;
  }

  private replace(value: unknown): void {
    this.value = value;
    this.editor.note.prop('hidden', true);
    this.show();
    this.element.trigger('change');
  }

  private show(): void {
    const bdf = this.wholeFont();
    const drafts = bdf === undefined ? this.drafts() : undefined;
    if (bdf !== undefined) this.card.show(bdf, this.fontName);
    if (drafts) this.editor.show(drafts);
    const view = drafts ? 'pictures' : bdf === undefined ? 'text' : 'font';
    this.toPictures.prop('disabled', view === 'text');
    this.use(view);
  }

  private use(view: View): void {
    this.view = view;
    this.isTyped = false;
    if (view === 'text') this.text.val(asText(this.value));
    this.text.add(this.toPictures).prop('hidden', view !== 'text');
    this.toText.add(this.editor.importTool).prop('hidden', view === 'text');
    if (view === 'text') this.editor.note.prop('hidden', true);
    this.editor.element
      .add(this.editor.addTool)
      .add(this.editor.pasteTool)
      .prop('hidden', view !== 'pictures');
    this.card.element.prop('hidden', view !== 'font');
  }
}

export function glyphsControl(setup: ControlSetup): Control {
  return new GlyphsControl(setup);
}
