import { Image } from '../../images/image';
import { button, textOf } from '../dom';
import { t } from '../i18n';
import type { Received } from './last-message';
import { readSample } from './samples';

/** What Home Assistant sends for a sensor that is gone. */
const MISSING = 'unavailable';

function describe(value: unknown): string {
  if (value instanceof Image) return t('preview.image', { width: value.width, height: value.height });
  if (value instanceof Uint8Array) return t('preview.bytes', { count: value.length });
  if (typeof value === 'string' && !value.includes('\n')) return value;
  if (value === undefined || typeof value === 'number' || typeof value === 'bigint') return String(value);
  return JSON.stringify(value, (_key, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
}

/** The value that the preview is sent. It is no property, so Node-RED does not save it. */
export class SampleField {
  private readonly input = $('<input type="text" id="max-sample" autocomplete="off" spellcheck="false">');
  private readonly label = $('<label for="max-sample">');
  private readonly missing = button('question', t('preview.missing'), () => this.toggleMissing());
  private readonly useLast = button('history', t('preview.useLast'), () => this.choose('last'));
  readonly element = $('<div class="max-tools max-sample">').append(this.label, this.input, this.missing, this.useLast);
  private source: 'usual' | 'typed' | 'last' = 'usual';
  private isMissing = false;
  private typed = '';
  private last: Received | undefined;

  constructor(private readonly onChange: () => void) {
    this.missing.attr('title', t('preview.missingHint'));
    this.input.on('input', () => {
      this.typed = textOf(this.input);
      this.choose('typed');
    });
    this.element.on('input change', (event) => event.stopPropagation());
  }

  offer(last: Received): void {
    this.last = last;
    if (this.source === 'usual') this.source = 'last';
    this.onChange();
  }

  /** Also shows it. A typed value keeps the last message's topic, label and unit. `key` changes when it does. */
  read(usual: string, mayBeMissing: boolean): { key: string; message: Received } {
    this.isMissing &&= mayBeMissing;
    const last = this.source === 'last' && !this.isMissing ? this.last : undefined;
    const own = this.source === 'typed' ? this.typed : usual;
    const text = this.isMissing ? MISSING : last ? describe(last.value) : own;
    if (textOf(this.input) !== text) this.input.val(text);
    this.label.text(t(last ? 'preview.last' : 'preview.sample'));
    this.missing.prop('hidden', !mayBeMissing).attr('aria-pressed', String(this.isMissing));
    this.missing.toggleClass('selected', this.isMissing);
    this.useLast.prop('hidden', !this.last || last !== undefined);
    const { topic, lookups } = this.last ?? {};
    const message = last ?? { value: readSample(text), topic, lookups, overrides: undefined };
    return { key: JSON.stringify([text, Boolean(last), Boolean(this.last)]), message };
  }

  private toggleMissing(): void {
    this.isMissing = !this.isMissing;
    this.onChange();
  }

  private choose(source: 'typed' | 'last'): void {
    [this.source, this.isMissing] = [source, false];
    this.onChange();
  }
}
