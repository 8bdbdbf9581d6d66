import { isUnset } from '../../../input/parsers';
import { iconButton, option, textOf } from '../../dom';
import { Row } from '../../form/row';
import type { Field, State } from '../../form/spec';
import { asTyped, type Values } from '../../form/values';
import { findText, t } from '../../i18n';
import { presetMenu, VALUE_PRESETS } from '../presets';
import { typedControl } from '../typed';
import { DECIMALS, LABEL, SUFFIX, TRANSITION, valueSections } from '../value-fields';
import { ENTRY_SCHEMA, entryProblems } from './entries';
import { pageSourceControl } from './source-control';

const TYPE = 'max-pages';
const SOURCE: Field = { name: 'topic', control: pageSourceControl };
const AT_HAND = [LABEL, SUFFIX, DECIMALS];
const OTHERS: readonly Field[] = [
  { name: 'value', control: typedControl('value') },
  ...['seconds', 'lifetime', ...[...valueSections(), TRANSITION].flatMap(({ parts }) => parts)]
    .flatMap((part) => (typeof part === 'function' ? [] : typeof part === 'string' ? { name: part } : part))
    .filter((field) => !AT_HAND.includes(field)),
];
/** A clock page has no message, and its format is its source. */
const NOT_FOR_CLOCKS = ['value', 'kind', 'format', 'placeholder', 'staleSeconds', 'lifetime', 'entities'];

let made = 0;

function nameOf({ name }: Field): string {
  return findText(TYPE, `field.${name}.label`) ?? findText(TYPE, `field.${name}.text`) ?? name;
}

/** One row of the list. It shows the usual options and those that the page sets; the rest come from the node. */
export class Page {
  private readonly idPrefix = `max-page-${++made}`;
  private readonly rows = new Map<string, Row>();
  private readonly menu = $('<select class="max-page-more">').attr('aria-label', t('pages.more'));
  private readonly presets = presetMenu(VALUE_PRESETS, (values) => this.fill(values));
  private readonly base: Record<string, unknown>;
  private node: Values = {};

  constructor(
    private readonly element: JQuery,
    stored: Values,
  ) {
    this.base = { ...stored };
    const [top, usual] = [$('<div class="max-page-top">'), $('<div class="max-page-usual">')];
    element.addClass('max-page').append(top, usual);
    this.addRow(SOURCE, top);
    top.append(
      this.presets.element,
      this.menu.append(option('', t('pages.more')), ...OTHERS.map((each) => option(each.name, nameOf(each)))),
    );
    for (const field of AT_HAND) this.addRow(field, usual);
    for (const field of OTHERS) if (!isUnset(stored[field.name])) this.addOption(field);
    this.menu.on('change', () => this.choose());
  }

  /** The stored entry with the user's changes. What was emptied is left out, so that it comes from the node. */
  read(): Values {
    const entry = new Map(Object.entries(this.base));
    for (const [name, row] of this.rows) {
      const changes = row.changes();
      for (const [key, value] of Object.entries(changes)) {
        const isImplied = key === `${name}Type` && name !== 'value' && value === 'str';
        if (isUnset(value) || isImplied) entry.delete(key);
        else entry.set(key, value);
      }
    }
    return Object.fromEntries(entry);
  }

  /** `refusal` is what the runtime says of this page, and the option that it names. */
  update(node: State, refusal?: { name: string | undefined; message: string }): void {
    this.node = node.values;
    const entry = this.read();
    const problems = entryProblems(entry, node.settings);
    if (refusal) {
      const name = refusal.name && this.rows.has(refusal.name) ? refusal.name : 'topic';
      if (!problems.has(name)) problems.set(name, refusal.message);
    }
    if (isUnset(entry.topic) && isUnset(entry.clock)) problems.set('topic', t('pages.empty'));
    const own = Object.fromEntries(Object.entries(entry).filter(([, value]) => !isUnset(value)));
    const values = {
      ...node.values,
      pages: [],
      ...own,
      ...(isUnset(entry.clock) ? {} : { kind: 'time', prefix: '', suffix: '' }),
    };
    const state = { ...node, values, problems };
    this.presets.element.prop('hidden', !isUnset(entry.clock));
    this.presets.show(values);
    for (const row of this.rows.values()) row.update(state, false);
    for (const { name, when, needs } of OTHERS) {
      const applies = isUnset(entry.clock) || !NOT_FOR_CLOCKS.includes(name);
      const isOffered = applies && !this.rows.has(name) && (when?.(state) ?? true) && (needs?.(state) ?? true);
      this.menu.children(`[value=${name}]`).prop({ hidden: !isOffered, disabled: !isOffered });
    }
  }

  /** An option gets a row of its own only where the page would otherwise have another value from the node. */
  private fill(values: Values): void {
    for (const [name, { fallback }] of Object.entries(ENTRY_SCHEMA)) {
      const field = OTHERS.find((each) => each.name === name);
      const inherited = asTyped(this.node[name]) || asTyped(fallback);
      if (this.rows.has(name) && name in values) this.rows.get(name)?.control.write?.(values);
      else if (field && !isUnset(values[name]) && values[name] !== inherited) {
        this.base[name] = values[name];
        this.addOption(field);
      }
    }
  }

  private addRow(field: Field, parent: JQuery): Row {
    const placeholder = (): string | undefined =>
      field === SOURCE ? undefined : asTyped(this.node[field.name]) || undefined;
    const spec = { type: TYPE, idPrefix: this.idPrefix, schema: ENTRY_SCHEMA };
    const row = new Row({ ...field, placeholder }, spec, this.base);
    parent.append(row.element);
    row.start();
    this.rows.set(field.name, row);
    return row;
  }

  private addOption({ name, control }: Field): Row {
    const row = this.addRow({ name, control }, this.element);
    const remove = iconButton('remove', t('pages.inherit'), () => {
      for (const key of [name, `${name}Type`]) Reflect.deleteProperty(this.base, key);
      this.rows.delete(name);
      row.element.remove();
      this.element.trigger('change');
    });
    row.element.children('.max-control').append(remove);
    return row;
  }

  /** An added option starts at what the page had from the node. */
  private choose(): void {
    const field = OTHERS.find(({ name }) => name === textOf(this.menu));
    this.menu.val('');
    if (!field) return;
    for (const [name, { fallback }] of Object.entries(ENTRY_SCHEMA)) {
      const value = isUnset(this.node[name]) ? fallback : this.node[name];
      if ([field.name, `${field.name}Type`].includes(name) && !isUnset(value)) this.base[name] = value;
    }
    this.addOption(field).element.find('input, select').filter(':visible').first().trigger('focus');
  }
}
