import { isUnset } from '../../input/parsers';
import { fold, say } from '../dom';
import { t } from '../i18n';
import { Row } from './row';
import type { Extra, FormSpec, Section, State } from './spec';
import type { Values } from './values';
import { Wording } from './wording';
import './form.css';

function changesOf(rows: readonly Row[]): Values {
  return Object.fromEntries(rows.flatMap((row) => Object.entries(row.changes())));
}

/** An open form. It reads and saves every field itself, because Node-RED would turn them all into strings. */
export class Form {
  state: State | undefined;
  private readonly rows: Row[] = [];
  private readonly updaters: ((state: State, isNewModel: boolean) => void)[] = [];
  private readonly warning = $('<div class="max-warning" role="status" hidden>');

  constructor(
    private readonly spec: FormSpec,
    private readonly root: JQuery,
    private readonly stored: Values,
  ) {
    for (const section of spec.sections) this.addSection(section);
    root.children().first().after(this.warning);
    for (const row of this.rows) row.start();
    root.on('input change', () => this.update());
    this.update();
  }

  get isOpen(): boolean {
    return this.root[0]?.isConnected ?? false;
  }

  /** Gives the properties that the user changed. Node-RED finds no fields afterwards, and so saves no others. */
  finish(): Values {
    const rows = this.rows.filter((row) => !row.field.savedByNodeRed || Object.keys(row.changes()).length === 0);
    const changes = changesOf(rows);
    // A typedInput's type, such as `valueType`, shares the row of its value.
    for (const { id } of rows) this.root.find(`#${id}, #${id}Type`).removeAttr('id');
    return changes;
  }

  private addSection({ fold: title, when, parts }: Section): void {
    const element = (title ? fold(t(`fold.${title}`)).attr('data-fold', title) : $('<div>')).appendTo(this.root);
    const rows: Row[] = [];
    const extras: ReturnType<Extra>[] = [];
    for (const part of parts) {
      if (typeof part === 'function') extras.push(part($('<div>').appendTo(element), (values) => this.fill(values)));
      else {
        const row = new Row(typeof part === 'string' ? { name: part } : part, this.spec, this.stored);
        element.append(row.element);
        rows.push(row);
      }
    }
    this.rows.push(...rows);
    this.updaters.push((state, isNewModel) => {
      const shown = rows.filter((row) => row.update(state, isNewModel));
      for (const update of extras) update?.(state);
      element.prop('hidden', !(when?.(state) ?? shown.length > 0));
      const wantsAttention = (row: Row): boolean =>
        state.problems.has(row.field.name) || (!this.state && row.holdsSomething());
      if (shown.some(wantsAttention)) element.prop('open', true);
    });
  }

  private fill(values: Values): void {
    for (const { field, control, element } of this.rows.filter((row) => row.field.name in values)) {
      control.write?.(values);
      if (!isUnset(values[field.name])) element.closest('details').prop('open', true);
    }
  }

  private examine(): State {
    const values = { ...this.stored, ...changesOf(this.rows) };
    return { values, ...this.spec.examine(values) };
  }

  private update(): void {
    let state = this.examine();
    const isNewModel = this.state !== undefined && state.model !== this.state.model;
    if (isNewModel && state.model && this.spec.resetFor) {
      const names = this.spec.resetFor(state.model);
      for (const { field, control } of this.rows) if (names.includes(field.name)) control.reset?.();
      state = this.examine();
    }
    for (const update of this.updaters) update(state, isNewModel);
    say(this.warning, state.warning && new Wording(this.spec.type, this.spec.schema).of(state.warning, state));
    this.state = state;
  }
}
