import { parseGlyphs } from '../../glyphs/definitions';
import { at } from '../../input/arrays';
import { LIMITS, tooLarge } from '../../input/limits';
import { has, type Model } from '../../models/models';
import { button, say } from '../dom';
import { t } from '../i18n';
import { merge, spellings, toDraft, type Draft } from './drafts';
import { GlyphList } from './glyph-list';
import { GlyphSheet } from './glyph-sheet';
import { paint, type Kind } from './picture';

async function readFile(file: File): Promise<Uint8Array> {
  if (file.size > LIMITS.fontBytes) throw tooLarge(file.name, LIMITS.fontBytes, 'bytes', t('glyphs.smaller'));
  return new Uint8Array(await file.arrayBuffer());
}

export interface GlyphKeeper {
  edit(drafts: readonly Draft[]): void;
  /** Is offered an imported file first. Returns whether it has kept it whole, as a font. */
  keepFont(bytes: Uint8Array, fileName: string): boolean;
}

/** The list of a node's glyphs, and the chosen one to draw on. It fires `change` like any field. */
export class GlyphEditor {
  private readonly list = new GlyphList(
    (draft) => this.kindOf(draft),
    (index) => this.show(this.drafts, index),
  );
  private readonly sheet = new GlyphSheet(
    (change) => this.edit(this.drafts.with(this.selected, { ...at(this.drafts, this.selected), ...change })),
    () => this.edit(this.drafts.toSpliced(this.selected, 1)),
  );
  readonly note = $('<div class="max-import-note" role="status" hidden>');
  private readonly file = $<HTMLInputElement>('<input type="file" id="max-glyph-file" accept=".bdf,.json" hidden>');
  readonly addTool = button('plus', t('glyphs.add'), () => this.add());
  readonly importTool = button('upload', t('glyphs.import'), () => this.file.trigger('click'));
  readonly tools = [this.addTool, this.importTool, this.file];
  readonly element = $('<div>').append(this.list.element, this.sheet.element);
  private drafts: readonly Draft[] = [];
  private selected = 0;
  private model: Model | undefined;

  constructor(private readonly keeper: GlyphKeeper) {
    this.file.on('change', () => {
      const file = this.file[0]?.files?.[0];
      if (file) void this.import(file);
    });
  }

  show(drafts: readonly Draft[], selected = this.selected): void {
    this.drafts = drafts;
    this.selected = Math.max(0, Math.min(selected, drafts.length - 1));
    const draft = drafts[this.selected];
    this.list.show(drafts, this.selected);
    this.sheet.element.prop('hidden', !draft);
    if (!draft) return;
    const kind = this.kindOf(draft);
    this.sheet.show(draft, kind, this.model ? has(this.model, 'font') : kind === 'dots');
  }

  useModel(model: Model | undefined): void {
    if (model === this.model) return;
    this.model = model;
    this.show(this.drafts);
  }

  /** The chip decides. Without one, a glyph is drawn as what it is already. */
  private kindOf({ columns, segments }: Partial<Draft>): Kind {
    const isSegments = this.model ? has(this.model, 'segments') : !columns && segments !== undefined;
    return isSegments ? 'segments' : 'dots';
  }

  private edit(drafts: readonly Draft[], selected?: number): void {
    this.show(drafts, selected);
    this.keeper.edit(drafts);
    this.element.trigger('change');
  }

  private add(): void {
    const taken = new Set(this.drafts.flatMap(spellings));
    let number = 1;
    while (taken.has(`:glyph${number}:`)) number++;
    const blank = this.kindOf({}) === 'dots' ? { columns: paint('dots', () => false) } : { segments: 0 };
    this.edit([...this.drafts, toDraft({ name: `glyph${number}` }, blank)], this.drafts.length);
    this.element.find('#max-glyph-name').trigger('focus').trigger('select');
  }

  private addAll(bytes: Uint8Array, fileName: string): number {
    const shape = this.model && has(this.model, 'matrix') ? 'matrix' : 'cell';
    const added = parseGlyphs(bytes, fileName, shape).map((glyph) => toDraft(glyph, glyph));
    const drafts = merge(this.drafts, added);
    this.edit(drafts, drafts.length - added.length);
    return added.length;
  }

  private async import(file: File): Promise<void> {
    try {
      const bytes = await readFile(file);
      const outcome = this.keeper.keepFont(bytes, file.name)
        ? t('glyphs.font.imported', { file: file.name })
        : t('glyphs.imported', { count: this.addAll(bytes, file.name), file: file.name });
      say(this.note.removeClass('max-problem'), outcome);
    } catch (error) {
      say(this.note.addClass('max-problem'), error instanceof Error ? error.message : String(error));
    }
    // Otherwise the same file, chosen again, would be no change.
    this.file.val('');
  }
}
