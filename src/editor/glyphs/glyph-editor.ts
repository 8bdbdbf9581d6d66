import type { Reading } from '../../glyphs/definitions';
import { MATRIX_ROW_DOTS } from '../../glyphs/dot-font';
import { parseGlyphSource } from '../../glyphs/glyph-source';
import { at } from '../../input/arrays';
import { DisplayError, toError } from '../../input/errors';
import { LIMITS, tooLarge } from '../../input/limits';
import { has, type Model } from '../../models/models';
import { button, say } from '../dom';
import { t } from '../i18n';
import { draftsOf, merge, spellings, toDraft, type Draft } from './drafts';
import { GlyphList } from './glyph-list';
import { GlyphSheet } from './glyph-sheet';
import { draftOfImage, isImage } from './image-file';
import { PasteBox } from './paste-box';
import { CELL, fitsCell, paint, pictureOf, type Kind } from './picture';

async function readFile(file: File): Promise<Uint8Array> {
  if (file.size > LIMITS.fontBytes) throw tooLarge(file.name, LIMITS.fontBytes, 'bytes', t('glyphs.smaller'));
  return new Uint8Array(await file.arrayBuffer());
}

const FILE_TYPES = '.bdf,.json,.h,.c,.cpp,.ino,.py,.js,.txt,.xbm,image/*';
const MODULE = { width: MATRIX_ROW_DOTS, height: MATRIX_ROW_DOTS };

export interface GlyphKeeper {
  /** As the form's display and options have it. */
  reading(): Reading;
  /** Whether the node holds something that added glyphs would replace. */
  holdsFont(): boolean;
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
  private readonly file = $<HTMLInputElement>(`<input type="file" id="max-glyph-file" accept="${FILE_TYPES}" hidden>`);
  private readonly pasteBox = new PasteBox((text) => this.paste(text));
  readonly pasteTool = button('clipboard', t('glyphs.paste.open'), () => this.pasteBox.toggle());
  readonly addTool = button('plus', t('glyphs.add'), () => this.add());
  readonly importTool = button('upload', t('glyphs.import'), () => this.file.trigger('click'));
  readonly tools = [this.addTool, this.pasteTool, this.importTool, this.file];
  readonly element = $('<div>').append(this.pasteBox.element, this.list.element, this.sheet.element);
  private drafts: readonly Draft[] = [];
  private selected = 0;
  private model: Model | undefined;

  constructor(private readonly keeper: GlyphKeeper) {
    this.file.on('change', () => {
      void this.importAll(Array.from(this.file[0]?.files ?? []));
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
    const isMatrix = this.model ? has(this.model, 'matrix') : !fitsCell(kind, pictureOf(draft, kind));
    this.sheet.show(draft, kind, this.model ? has(this.model, 'font') : kind === 'dots', isMatrix);
  }

  /** Imports the files that are dropped on `area`. */
  takeDrops(area: JQuery): void {
    area.on('dragenter dragover drop', (event) => {
      const transfer = (event.originalEvent as DragEvent | undefined)?.dataTransfer;
      if (!transfer?.types.includes('Files') || this.importTool.prop('hidden')) return;
      // Otherwise Node-RED takes the file for a flow.
      event.preventDefault();
      event.stopPropagation();
      if (event.type === 'drop') void this.importAll(Array.from(transfer.files));
    });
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
    const size = this.keeper.reading().shape === 'matrix' ? MODULE : CELL;
    const blank = this.kindOf({}) === 'dots' ? { columns: paint('dots', () => false, size) } : { segments: 0 };
    this.edit([...this.drafts, toDraft({ name: `glyph${number}` }, blank)], this.drafts.length);
    this.element.find('#max-glyph-name').trigger('focus').trigger('select');
  }

  private addAll(added: readonly Draft[]): void {
    if (this.keeper.holdsFont()) throw new DisplayError('BAD_CONFIG', t('glyphs.font.inTheWay'));
    const drafts = merge(this.drafts, added);
    this.edit(drafts, drafts.length - added.length);
  }

  /** Returns what to tell the user. */
  private addSource(raw: string | Uint8Array, file: string): string {
    const { drafts, warning = '' } = draftsOf(parseGlyphSource(raw, file), this.keeper.reading());
    this.addAll(drafts);
    return `${t('glyphs.imported', { count: drafts.length, file })} ${warning}`.trim();
  }

  private async addFile(file: File): Promise<string> {
    const bytes = await readFile(file);
    if (isImage(file)) this.addAll([await draftOfImage(file, bytes, this.keeper.reading().shape)]);
    else if (!this.keeper.keepFont(bytes, file.name)) return this.addSource(bytes, file.name);
    return t('glyphs.font.imported', { file: file.name });
  }

  private paste(text: string): boolean {
    try {
      say(this.note.removeClass('max-problem'), this.addSource(text, t('glyphs.paste.name')));
      return true;
    } catch (error) {
      say(this.note.addClass('max-problem'), toError(error).message);
      return false;
    }
  }

  /** It stops at the first that fails, so that its error stays in view. */
  private async importAll(files: readonly File[]): Promise<void> {
    try {
      for (const file of files) say(this.note.removeClass('max-problem'), await this.addFile(file));
    } catch (error) {
      say(this.note.addClass('max-problem'), toError(error).message);
    }
    // Otherwise the same file, chosen again, would be no change.
    this.file.val('');
  }
}
