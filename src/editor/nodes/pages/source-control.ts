import { isUnset } from '../../../input/parsers';
import { option, textOf } from '../../dom';
import { textControl } from '../../form/controls';
import type { Control, ControlSetup } from '../../form/spec';
import { asTyped } from '../../form/values';
import { t } from '../../i18n';
import { formatExamples } from '../time-fields';

/** What a page shows: the messages of a topic, or the time in a format. */
export function pageSourceControl(setup: ControlSetup): Control {
  const typed = { topic: asTyped(setup.stored.topic), clock: asTyped(setup.stored.clock) || 'HH:mm' };
  let source: keyof typeof typed = isUnset(setup.stored.clock) ? 'topic' : 'clock';
  const input = textControl(setup, typed[source]).element.attr('aria-label', t('pages.source'));
  const examples = formatExamples(input).prop('hidden', source !== 'clock');
  const select = $('<select class="max-page-source">')
    .attr('aria-label', t('pages.shows'))
    .append(option('topic', t('pages.topic')), option('clock', t('pages.clock')))
    .val(source)
    .on('change', () => {
      typed[source] = textOf(input);
      source = textOf(select) === 'clock' ? 'clock' : 'topic';
      input.val(typed[source]);
      examples.prop('hidden', source !== 'clock');
    });
  return {
    element: select.add(input).add(examples),
    read: () => ({ topic: '', clock: '', [source]: textOf(input) }),
  };
}
