import { at } from '../../input/arrays';
import type { DisplayEntry } from '../../runtime/admin/protocol';
import { t } from '../i18n';
import { Card } from './card';
import { Feed } from './feed';
import { afterFirstEmulatedDeploy } from './first-deploy';
import { whileVisible } from './visibility';
import { welcome } from './welcome';
import './sidebar.css';

const TAB_ID = 'max-display';
const SHOW_ACTION = 'max-display:show-displays-tab';

class Sidebar {
  private readonly cards = new Map<string, Card>();
  private readonly problem = $('<p class="max-sidebar-problem" role="alert">').hide();
  private readonly welcome = welcome().hide();
  private readonly list = $('<div class="max-sidebar-list">');
  readonly element = $('<div class="max-sidebar">').append(this.problem, this.welcome, this.list);
  readonly feed = new Feed({
    wantedRegisters: () => [...this.cards.values()].flatMap((card) => card.wantedRegisters() ?? []),
    show: (displays) => this.show(displays),
    fail: (status) => this.showProblem(t(status === 401 ? 'sidebar.notAllowed' : 'sidebar.noConnection')),
  });

  private show(displays: readonly DisplayEntry[]): void {
    this.showProblem('');
    for (const [id, card] of this.cards) {
      if (displays.some((display) => display.id === id)) continue;
      card.element.remove();
      this.cards.delete(id);
    }
    for (const { id, report } of displays) {
      const card = this.cards.get(id) ?? new Card(id, () => this.feed.restart());
      this.cards.set(id, card);
      if (report) card.show(report);
    }
    this.welcome.toggle(this.cards.size === 0);
    this.sort();
  }

  /** Moves only the cards that are out of place, because moving one takes its focus and scroll position. */
  private sort(): void {
    const sorted = [...this.cards.values()].sort((a, b) =>
      a.title.localeCompare(b.title, undefined, { numeric: true }),
    );
    sorted.forEach(({ element }, index) => {
      const occupant = this.list.children().eq(index);
      if (occupant.length === 0) this.list.append(element);
      else if (!occupant.is(element)) occupant.before(element);
    });
  }

  private showProblem(text: string): void {
    this.problem.text(text).toggle(text !== '');
    this.list.toggleClass('max-sidebar-stale', text !== '');
  }
}

export function installSidebar(): void {
  // Node-RED adds a node type to the palette again each time it is enabled.
  if (RED.sidebar.containsTab(TAB_ID)) return;
  const { element, feed } = new Sidebar();
  const content = at(element, 0);
  RED.actions.add(SHOW_ACTION, () => RED.sidebar.show(TAB_ID));
  const tab = {
    id: TAB_ID,
    name: t('sidebar.name'),
    label: t('sidebar.label'),
    iconClass: 'fa fa-television',
    action: SHOW_ACTION,
    content,
    enableOnEdit: true,
    pinned: true,
  };
  RED.sidebar.addTab(tab);
  afterFirstEmulatedDeploy(() => RED.sidebar.show(TAB_ID));
  whileVisible(content, (isVisible) => (isVisible ? feed.restart() : feed.stop()));
}
