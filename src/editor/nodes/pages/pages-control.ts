import { button, textOf } from '../../dom';
import { textControl } from '../../form/controls';
import type { Control, ControlSetup } from '../../form/spec';
import type { Values } from '../../form/values';
import { t } from '../../i18n';
import { entriesOf } from './entries';
import { Page } from './page';
import './pages.css';

/** The list of pages as rows, or as text where it is an environment variable or not a list. */
export function pagesControl(setup: ControlSetup): Control {
  const stored = setup.stored.pages;
  const input = textControl(setup, typeof stored === 'string' ? stored : JSON.stringify(stored ?? [])).element;
  const list = $('<ol>');
  const below = $('<div class="max-pages">').append(list);
  const byElement = new WeakMap<HTMLElement, Page>();
  let isText = false;

  const pages = (): Page[] =>
    list
      .find('.max-page')
      .toArray()
      .flatMap((element) => byElement.get(element) ?? []);
  const read = (): unknown => (isText ? textOf(input) : pages().map((page) => page.read()));
  const changed = (): void => void below.trigger('change');

  /** Without entries it shows the text. */
  function show(entries: readonly Values[] | undefined): void {
    isText = !entries;
    below.add(toText).prop('hidden', isText);
    input.add(toList).prop('hidden', !isText);
    list.editableList('empty');
    for (const entry of entries ?? []) list.editableList('addItem', { entry });
    changed();
  }

  const toList = button('list', t('pages.asList'), () => show(entriesOf(textOf(input))));
  const toText = button('code', t('pages.asText'), () => {
    input.val(JSON.stringify(read()));
    show(undefined);
  });

  return {
    element: input.add(toList).add(toText),
    below,
    read: () => ({ pages: read() }),
    start() {
      list.editableList<{ entry?: Values }>({
        addButton: t('pages.add'),
        height: 'auto',
        sortable: true,
        removable: true,
        scrollOnAdd: false,
        addItem(element, _index, { entry }) {
          const page = new Page(element, entry ?? {});
          for (const each of element) byElement.set(each, page);
          if (entry) return;
          changed();
          element.find('input').first().trigger('focus');
        },
        removeItem: changed,
        sortItems: changed,
      });
      show(entriesOf(stored));
    },
    update(state) {
      toList.prop('disabled', isText && !entriesOf(textOf(input)));
      const message = state.problems.get('pages') ?? '';
      const [, place, name] = /\bpages\[(\d+)\](?:\.(\w+))?/.exec(message) ?? [];
      pages().forEach((page, index) => page.update(state, place === String(index) ? { name, message } : undefined));
    },
  };
}
