import { isUnset } from '../../input/parsers';
import { CLOCK_OPTIONS, PAGE_OPTIONS, TEXT_OPTIONS } from '../../settings/node-options';
import { pick } from '../form/check';
import { asTyped, isSame, readOr, type Values } from '../form/values';
import { entriesOf } from '../nodes/pages/entries';
import { tabOf, type FlowNode } from './flow';

interface Link {
  readonly source: FlowNode;
  readonly target: FlowNode;
}

/** The parts of the editor that change flows, which its published types lack or have otherwise. */
interface Workspace {
  readonly nodes: {
    id(): string;
    import(nodes: object[]): { nodes: FlowNode[] };
    remove(id: string): { links: Link[] };
    addLink(link: Link): void;
    filterLinks(filter: Partial<Link>): Link[];
    group(id: unknown): { nodes: FlowNode[] } | undefined;
    dirty(isDirty?: boolean): boolean;
  };
  readonly group: { markDirty(group: object): void; addToGroup(group: object, node: FlowNode): void };
  readonly history: { push(event: object): void };
  readonly editor: { validateNode(node: FlowNode): void };
  readonly view: { redraw(updateActive: boolean): void; select(selection: object): void };
}

const workspace = (): Workspace => RED as unknown as Workspace;

const KEPT = ['timeZone', 'locale', 'label', 'color', 'font', 'align', 'progress'] as const;

/** A page takes from its node what it does not set, so it sets what the clock has otherwise. */
function pageOf(clock: Values, host: Values): Values {
  const page: Record<string, unknown> = { clock: asTyped(clock.format) || CLOCK_OPTIONS.format.fallback };
  for (const name of KEPT) {
    const value = isUnset(clock[name]) ? CLOCK_OPTIONS[name].fallback : clock[name];
    const inherited = isUnset(host[name]) ? PAGE_OPTIONS[name].fallback : host[name];
    if (!isUnset(value) && (name === 'label' || !isSame(value, inherited))) page[name] = value;
  }
  // An empty label would be inherited. One from a message is empty, because a clock has no message.
  if (isUnset(clock.label) && !isUnset(host.label) && readOr(PAGE_OPTIONS.labelType, host.labelType) === 'str')
    page.labelType = 'msg';
  return page;
}

/** A page cannot be switched by messages, so a clock with wires stays a node. */
export function canBecomePage(clock: FlowNode, host: FlowNode): boolean {
  const { nodes } = workspace();
  const isWired = [{ source: clock }, { target: clock }].some((end) => nodes.filterLinks(end).length > 0);
  const hasList = host.type === 'max-text' || (host.type === 'max-pages' && entriesOf(host.pages) !== undefined);
  return clock.type === 'max-clock' && hasList && !isWired && ![clock, host].some((node) => tabOf(node)?.locked);
}

// Each of these returns what Node-RED needs to undo it.

function remove(node: FlowNode): { t: 'delete'; nodes: FlowNode[]; links: Link[] } {
  const { nodes, group: groups } = workspace();
  const group = nodes.group(node.g);
  const { links } = nodes.remove(node.id);
  if (group) {
    group.nodes = group.nodes.filter(({ id }) => id !== node.id);
    groups.markDirty(group);
  }
  return { t: 'delete', nodes: [node], links };
}

function addPage(host: FlowNode, page: Values): object[] {
  const event = { t: 'edit', node: host, changes: { pages: host.pages }, changed: host.changed };
  Object.assign(host, { pages: [...(entriesOf(host.pages) ?? []), page], changed: true, dirty: true });
  workspace().editor.validateNode(host);
  return [event];
}

/** Puts a `max-pages` with the same settings and wires in the place of a `max-text`. */
function replaceText(text: FlowNode, page: Values): object[] {
  const { nodes, group: groups, editor } = workspace();
  const names = ['z', 'x', 'y', 'name', 'info', 'chip', 'value', 'valueType', ...Object.keys(TEXT_OPTIONS)];
  const settings = Object.entries(pick(text, names)).filter(([, value]) => value !== undefined);
  const node = { ...Object.fromEntries(settings), id: nodes.id(), type: 'max-pages', pages: [page], wires: [[]] };
  const [pages] = nodes.import([node]).nodes;
  if (!pages) throw new Error('The node type max-pages is not available.');
  const group = nodes.group(text.g);
  if (group) groups.addToGroup(group, pages);
  const removal = remove(text);
  const swap = (end: FlowNode): FlowNode => (end.id === text.id ? pages : end);
  const links = removal.links.map((link) => ({ ...link, source: swap(link.source), target: swap(link.target) }));
  for (const link of links) nodes.addLink(link);
  editor.validateNode(Object.assign(pages, { changed: true, dirty: true }));
  return [removal, { t: 'add', nodes: [pages.id], links }];
}

/** Replaces a clock node by a page of `host`, as one step of the undo history. No form may be open. */
export function makeClockPage(clock: FlowNode, host: FlowNode): void {
  const { nodes, history, view } = workspace();
  const dirty = nodes.dirty();
  const page = pageOf(clock, host);
  const events = [...(host.type === 'max-text' ? replaceText : addPage)(host, page), remove(clock)];
  history.push({ t: 'multi', events, dirty });
  nodes.dirty(true);
  view.select({ nodes: [] });
  view.redraw(true);
}
