import { option as makeOption } from '../../input/options';
import { icon, say } from '../dom';
import { findText } from '../i18n';
import { usualControl } from './controls';
import type { Control, Field, FormSpec, State } from './spec';
import { asTyped, isDefault, isSame, type Values } from './values';
import { Wording } from './wording';

const ANYTHING = makeOption((raw) => raw, '');

const ICONS: Readonly<Record<string, string | undefined>> = {
  ...{ name: 'tag', chip: 'microchip', value: 'ellipsis-h', model: 'microchip', backend: 'plug', bus: 'exchange' },
  ...{ chipSelect: 'crosshairs', address: 'at', chain: 'link', digits: 'th', rows: 'bars', row: 'bars' },
  ...{ digitOrder: 'sort-numeric-asc', intensity: 'sun-o', start: 'step-backward', width: 'arrows-h', color: 'tint' },
  ...{ background: 'square', align: 'align-left', decimals: 'calculator', suffix: 'font', radix: 'hashtag' },
  ...{ overflow: 'scissors', scroll: 'repeat', scrollMs: 'tachometer', min: 'step-backward', max: 'step-forward' },
  ...{ segmentsPerDigit: 'barcode', format: 'clock-o', timeZone: 'globe', seconds: 'clock-o', priority: 'flag' },
  ...{ lifetime: 'hourglass-end', scale: 'sliders', fadeMs: 'clock-o', rate: 'tachometer', cells: 'th', cell: 'th' },
  ...{ alternate: 'adjust', annunciator: 'lightbulb-o', port: 'plug', unit: 'link', maxFps: 'tachometer' },
  ...{ speedHz: 'tachometer', spiMode: 'signal', chainBefore: 'sign-in', chainAfter: 'sign-out', onStop: 'stop' },
  ...{ scanDigits: 'barcode', maxIntensity: 'thermometer-3', refreshSeconds: 'refresh', blankPolarity: 'adjust' },
  ...{ filamentDuty: 'fire', doutPort: 'sign-out', outputMap: 'random', glyphs: 'paint-brush' },
  ...{
    font: 'font',
    fontName: 'font',
    progress: 'tasks',
    style: 'bar-chart',
    transition: 'magic',
    transitionMs: 'clock-o',
  },
  ...{ kind: 'filter', label: 'bookmark-o', prefix: 'usd', placeholder: 'question', staleSeconds: 'hourglass-half' },
  ...{ locale: 'language', durationUnit: 'hourglass-o', direction: 'exchange', pages: 'list' },
  ...{ leds: 'lightbulb-o', module: 'th', moduleRows: 'bars', firstModule: 'sign-in', snake: 'retweet' },
  ...{ threshold: 'adjust', frameMs: 'film', oversize: 'expand', segmentOrder: 'sort-alpha-asc' },
  ...{ device: 'home', baseTopic: 'sitemap', discoveryPrefix: 'search' },
  ...{ rotate: 'repeat', mirror: 'arrows-h', maxMilliamps: 'bolt', segmentMilliamps: 'lightbulb-o' },
};

function labelFor(id: string, iconName: string, text: string): JQuery {
  return $('<label>').attr({ for: id }).append(icon(iconName), ' ', $('<span>').text(text));
}

/** A row whose widget is no property. */
export function plainRow(id: string, iconName: string, label: string, widget: JQuery): JQuery {
  return $('<div class="form-row max-row">').append(
    labelFor(id, iconName, label),
    $('<div class="max-control">').append(widget.attr({ id })),
  );
}

/** One property of a form: its label, widget, hint and problem. */
export class Row {
  readonly element = $('<div class="form-row max-row">');
  readonly control: Control;
  readonly id: string;
  private readonly problem = $('<div class="max-problem" role="alert" hidden>');
  private readonly text: (key: string) => string | undefined;
  private readonly option;
  private readonly wording: Wording;
  private atFirst: Values = {};
  private wasForced = false;

  constructor(
    readonly field: Field,
    { type, idPrefix, schema }: Pick<FormSpec, 'type' | 'idPrefix' | 'schema'>,
    private readonly stored: Values,
  ) {
    const { name } = field;
    this.wording = new Wording(type, schema);
    const id = (this.id = `${idPrefix}-${name}`);
    const text = (this.text = (key) => findText(type, `field.${name}.${key}`));
    const option = (this.option = schema[name] ?? ANYTHING);
    this.control = (field.control ?? usualControl)({ type, name, id, option, stored, text });
    const [label, unit, hint] = ['label', 'unit', 'hint'].map(text);
    this.element
      .attr('data-property', name)
      .append(
        label ? labelFor(id, ICONS[name] ?? 'cog', label).attr({ title: name }) : $('<span>'),
        $('<div class="max-control">').append(
          this.control.element,
          unit ? $('<span class="max-unit">').text(unit) : [],
        ),
        this.problem.attr('id', `${id}-problem`),
        hint ? $('<div class="max-hint">').attr('id', `${id}-hint`).text(hint) : [],
        this.control.below?.addClass('max-below') ?? [],
      );
    this.element.find(`#${id}`).attr('aria-describedby', `${id}-problem ${id}-hint`);
  }

  /** Call when the row is in the page, and nobody has touched it yet. */
  start(): void {
    this.control.start?.();
    this.atFirst = this.control.read();
  }

  /** Nothing unless the user changed it, so that a property keeps the very form in which the flow gave it. */
  changes(): Values {
    const now = this.control.read();
    return isSame(now, this.atFirst) ? {} : now;
  }

  /** Whether it was invalid when the form opened, or neither at its default nor as a new node has it. */
  holdsSomething(): boolean {
    const raw = this.stored[this.field.name];
    return !isDefault(this.option, raw) && !isSame(raw, this.option.initial);
  }

  /** Returns whether the row shows. */
  update(state: State, isNewModel: boolean): boolean {
    const { name, when, needs, placeholder } = this.field;
    const problem = state.problems.get(name);
    const isOffered = needs?.(state) ?? true;
    // A row that shows only for what it holds must not vanish while that is being corrected.
    this.wasForced &&= !isNewModel;
    const isWanted = isOffered && (when?.(state) ?? true);
    if (!isWanted) this.wasForced ||= Boolean(problem) || (!isOffered && !isDefault(this.option, state.values[name]));
    const shows = isWanted || this.wasForced;
    this.element.prop('hidden', !shows);
    say(this.problem, problem && this.wording.of(problem, state));
    const variant = this.field.variant?.(state);
    for (const [key, selector] of this.field.variant
      ? Object.entries({ label: '> label > span', unit: '.max-unit' })
      : []) {
      this.element.find(selector).text((variant && this.text(`${variant}.${key}`)) ?? this.text(key) ?? '');
    }
    this.element
      .find(`#${this.id}`)
      .attr('aria-invalid', String(Boolean(problem)))
      .filter('input')
      .attr('placeholder', placeholder?.(state) ?? this.text('placeholder') ?? asTyped(this.option.fallback));
    this.element
      .find(`#${this.id}, #${this.id}-other, .red-ui-typedInput-container`)
      .toggleClass('input-error', Boolean(problem));
    this.control.update?.(state);
    return shows;
  }
}
