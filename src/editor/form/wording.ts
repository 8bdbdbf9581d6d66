import type { Schema } from '../../input/options';
import { CHIP_OPTIONS } from '../../settings/chip-options';
import { has } from '../../models/models';
import { findText, t } from '../i18n';
import type { ChipFacts } from './spec';

// The runtime's messages name properties and their values. A form shows labels in their place.

/** The property at fault, with its place in a list and its value: `pages[1].start is 9`. */
const HEAD = /^(?:pages\[(\d+)\](?:\.|(?=\W)))?(\w*)(?:\[(\d+)\])?(?: is ("?)([\w-]+)\4(?=,))?/;
/** Any other property. One that is a plain word counts only after the words that lead up to a setting. */
const MENTION = /\b([a-z]+[A-Z]\w+|(?<=\b(?:from|above|below|larger|set|make|turn|chip's) )[a-z]+)\b(?: to ([a-z]+))?/g;
/** What a message quotes is the user's own. A long quote is cut off, and lacks its closing mark. */
const QUOTED = /("(?:[^"\\…]|\\.)*["…])/;

/** Not the user's: the value that a remedy gives a setting. */
const QUOTED_CHOICE = /(?<=\bset \w+ to )"([a-z]+)"/g;

/** Puts messages into the words of one node type's form. */
export class Wording {
  constructor(
    private readonly type: string,
    private readonly schema: Schema,
  ) {}

  of(message: string, { model }: ChipFacts): string {
    const isMatrix = model !== undefined && has(model, 'matrix');
    const [head = '', page, name = '', index, , value] = HEAD.exec(message) ?? [];
    const label = this.label(name, isMatrix);
    const places = [
      page === undefined ? undefined : t('wording.page', { number: Number(page) + 1 }),
      label ?? (page === undefined ? undefined : name),
      label && index !== undefined ? t('wording.entry', { number: Number(index) + 1 }) : undefined,
    ].filter(Boolean);
    const chosen = value === undefined ? undefined : this.choice(name, value);
    const subject = places.length > 0 ? head.replace(/^\S+?(?=:?(?: |$))/, () => places.join(', ')) : head;
    const rest = message
      .slice(head.length)
      .replace(QUOTED_CHOICE, '$1')
      .split(QUOTED)
      .map((part, at) => (at % 2 ? part : this.inProse(part, name, isMatrix)));
    return (chosen ? subject.replace(/\S+$/, () => chosen) : subject) + rest.join('');
  }

  private inProse(prose: string, subject: string, isMatrix: boolean): string {
    return prose
      .replace(/\bUse (?:true|false), or a\b/, t('wording.untick'))
      .replace(/(?<=\. Use )[^;]+/, (wanted) => wanted.replace(/[\w-]+/g, (word) => this.choice(subject, word) ?? word))
      .replace(MENTION, (all, name: string, value?: string) => {
        const label = this.label(name, isMatrix);
        if (!label) return all;
        return value ? `${label} to ${this.choice(name, value) ?? value}` : label;
      })
      .replace(/(?<=display's \d+ )cells/, (cells) => (isMatrix ? t('wording.columns') : cells));
  }

  private text(name: string, key: string): string | undefined {
    const isKnown = name === 'model' || name === 'topic' || name in this.schema || name in CHIP_OPTIONS;
    return isKnown ? findText(this.type, `field.${name}.${key}`) : undefined;
  }

  /** A checkbox has a sentence for a label, so it also has a `short` one. */
  private label(name: string, isMatrix: boolean): string | undefined {
    const keys = [...(isMatrix ? ['matrix.label'] : []), 'short', 'label', 'text'];
    const label = keys.map((key) => this.text(name, key)).find(Boolean);
    return label && `“${label}”`;
  }

  /** A choice's label, without the explanation after its colon. */
  private choice(name: string, value: string): string | undefined {
    const option = this.schema[name] ?? (CHIP_OPTIONS as Schema)[name];
    if (typeof option?.fallback === 'boolean') return value === 'true' ? t('wording.ticked') : undefined;
    const label = this.text(name, `choice.${value}`);
    return label && `“${label.split(': ', 1).join()}”`;
  }
}
