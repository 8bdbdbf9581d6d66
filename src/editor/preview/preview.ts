import type { Action } from '../../actions/action';
import type { Schema } from '../../input/options';
import { isRecord } from '../../input/parsers';
import { chipValues } from '../chip/examine';
import { say } from '../dom';
import type { Section, State } from '../form/spec';
import { asTyped } from '../form/values';
import { t } from '../i18n';
import { CONTENT_TYPES, editedNode, neighboursOf, regionOf } from './flow';
import { fetchLastMessage } from './last-message';
import { overlapAdvice } from './overlap';
import { Player } from './player';
import { inWords, setRegion } from './region-fields';
import { SampleField } from './sample-field';
import { fixedValue, usualSample } from './samples';
import { Stage } from './stage';
import './preview.css';

/** A content node's result on its display, as its form stands. */
class Preview {
  private readonly node = editedNode();
  private readonly stage = new Stage(setRegion);
  private readonly sample = new SampleField(() => this.update());
  private readonly region = $('<span aria-live="polite">');
  private readonly keys = $('<span class="max-region-keys">').text(t('preview.keys'));
  private readonly refusal = $('<div class="max-result-refusal" role="status" hidden>');
  private readonly notes = $('<div class="max-hint" hidden>');
  private readonly advice = $('<div class="max-overlap" role="status" hidden>');
  private readonly body = $('<div>');
  private readonly absent = $('<div class="max-hint">');
  private readonly player = new Player(({ panel, isUnsure, refusal, notes }) => {
    this.stage.draw(panel, isUnsure);
    say(this.refusal, refusal);
    say(this.notes, notes.join(' '));
  });
  private state: State | undefined;
  private key = '';

  constructor(
    container: JQuery,
    private readonly type: string,
    private readonly action: Action<Schema>,
  ) {
    const hint = $('<div class="max-hint" id="max-region-hint">').append(this.region, ' ', this.keys);
    this.body.append(this.stage.element, hint, this.sample.element, this.refusal, this.notes);
    container.addClass('max-result').append(this.absent, this.body);
    // Below the part that stays in sight, which must leave room for the fields.
    container.parent().after(this.advice);
    // jQuery UI sends this when the form is removed, but not while the chip's form lies on top.
    container.on('remove', () => {
      this.state = undefined;
      this.player.stop();
    });
    if (this.node && type !== 'max-clock') fetchLastMessage(this.node.id, (last) => this.sample.offer(last));
  }

  update(state = this.state): void {
    this.state = state;
    if (!state) return;
    const { type, action, node } = this;
    const { settings, values } = state;
    const chip: unknown = RED.nodes.node(asTyped(values.chip));
    this.body.prop('hidden', !settings);
    say(this.absent, settings ? undefined : t(chip ? 'preview.unknownChip' : 'preview.noChip'));
    if (!settings) {
      this.key = '';
      this.advice.prop('hidden', true);
      return this.player.stop();
    }
    const sample = this.sample.read(usualSample(type, values, settings), 'placeholder' in action.schema);
    const key = JSON.stringify([values, isRecord(chip) && chipValues(chip), sample.key]);
    if (key === this.key) return;
    this.key = key;

    const fixed = fixedValue(values);
    const message = type === 'max-clock' ? undefined : { ...sample.message, ...fixed };
    this.sample.element.prop('hidden', !message || fixed !== undefined);
    this.player.start({ type, action, settings, values, message });

    const own = regionOf(values, settings.geometry);
    const neighbours = neighboursOf(node, values.chip, settings.geometry);
    this.stage.mark(settings, own, neighbours);
    say(this.region, own ? t('preview.region', { cells: inWords(own, settings) }) : t('preview.noRegion'));
    const advice = node ? overlapAdvice(node, values, settings, neighbours) : [];
    this.advice
      .empty()
      .append(advice)
      .prop('hidden', advice.length === 0);
  }
}

/** Nothing for a node that puts no content on the display. */
export function previewSections(type: string, action: Action<Schema> | undefined): Section[] {
  if (!action || !CONTENT_TYPES.includes(type)) return [];
  const mount = (container: JQuery): ((state: State) => void) => {
    const preview = new Preview(container, type, action);
    return (state) => preview.update(state);
  };
  return [{ when: () => true, parts: [mount] }];
}
