import type { MatrixWiring } from '../../chips/matrix-wiring';
import { at } from '../../input/arrays';
import { has } from '../../models/models';
import { button, say } from '../dom';
import type { Extra, State } from '../form/spec';
import { t } from '../i18n';
import { viewOf } from './answer-view';
import { examineChip } from './examine';
import { Pattern } from './pattern';
import { allWirings, nextQuestion, settingsFor, type Question } from './questions';
import { setFields } from './set-fields';

const STEPS: Readonly<Record<string, number | undefined>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** What the finder sets may be wrong or invalid beforehand, so it is left out of the count. */
function modulesIn({ values }: State): number | undefined {
  return examineChip({ ...values, ...settingsFor(allWirings(1)) }).settings?.matrix?.modules;
}

function editedId(): string {
  // Node-RED's published types lack this.
  const editor = RED.editor as unknown as { getEditStack(): { id: string }[] };
  return editor.getEditStack().at(-1)?.id ?? '';
}

class Finder {
  private readonly start = button('magic', t('finder.open'), () => this.open());
  private readonly note = $('<span class="max-hint" role="status">').text(t('finder.hint'));
  private readonly offer = $('<div class="max-tools max-finder-offer">').append(this.start, this.note);
  private readonly title = $('<div class="max-finder-question" id="max-finder-question">');
  private readonly answers = $('<div class="max-answers" role="group" aria-labelledby="max-finder-question">');
  private readonly back = button('arrow-left', t('finder.back'), () => this.stepBack());
  private readonly panel = $('<div class="max-finder" hidden>');
  private readonly pattern: Pattern;
  private modules: number | undefined;
  private asked: Question[] = [];

  constructor(container: JQuery, id: string) {
    this.pattern = new Pattern(id);
    const cancel = button('times', t('finder.close'), () => this.finish('finder.hint'));
    const tools = $('<div class="max-tools">').append(
      this.back,
      cancel,
      $('<span class="max-hint">').text(t('finder.none')),
    );
    container.append(this.offer, this.panel.append(this.pattern.element, this.title, this.answers, tools));
    this.answers.on('keydown', (event) => this.moveFocus(event));
    // jQuery UI announces this however the form is closed.
    container.on('remove', () => this.pattern.end());
  }

  /** Answers about another number of modules are void. */
  count(modules: number | undefined): void {
    if (modules !== this.modules) this.close('finder.hint');
    this.modules = modules;
    this.start.prop('disabled', modules === undefined);
    if (modules === undefined) say(this.note, t('finder.uncounted'));
  }

  private open(): void {
    if (this.modules === undefined) return;
    this.offer.prop('hidden', true);
    this.panel.prop('hidden', false);
    this.pattern.show(this.modules);
    this.narrowTo(allWirings(this.modules));
  }

  private narrowTo(wirings: readonly MatrixWiring[]): void {
    const question = nextQuestion(wirings);
    if (question) return this.ask([...this.asked, question]);
    setFields(settingsFor(wirings));
    this.finish('finder.done');
  }

  private stepBack(): void {
    this.ask(this.asked.slice(0, -1));
  }

  private ask(asked: Question[]): void {
    this.asked = asked;
    const { topic, answers } = at(asked, asked.length - 1);
    const buttons = answers.map(({ sight, wirings }) => {
      const { svg, text } = viewOf(topic, sight, at(wirings, 0).snake);
      return $('<button type="button" class="max-answer">')
        .append($('<span aria-hidden="true">').html(svg), $('<span>').text(text))
        .on('click', () => this.narrowTo(wirings));
    });
    this.title.text(`${asked.length}. ${t(`finder.ask.${topic}`)}`);
    this.answers.empty().append(buttons);
    this.back.prop('hidden', asked.length === 1);
    at(buttons, 0).trigger('focus');
  }

  private moveFocus(event: JQuery.KeyDownEvent): void {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const buttons = this.answers.children();
    buttons.eq((buttons.index(buttons.filter(':focus')) + step) % buttons.length).trigger('focus');
  }

  private finish(note: string): void {
    this.close(note);
    this.start.trigger('focus');
  }

  private close(note: string): void {
    this.asked = [];
    this.pattern.end();
    this.panel.prop('hidden', true);
    this.offer.prop('hidden', false);
    say(this.note, t(note));
  }
}

/** Finds a matrix's settings from what its owner sees of `identify`. */
export const finder: Extra = (container) => {
  const view = new Finder(container, editedId());
  return (state) => {
    const isMatrix = state.model !== undefined && has(state.model, 'matrix');
    container.prop('hidden', !isMatrix);
    view.count(isMatrix ? (state.settings?.matrix?.modules ?? modulesIn(state)) : undefined);
  };
};
