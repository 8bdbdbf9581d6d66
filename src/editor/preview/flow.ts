import type { Region } from '../../display/region';
import { attempt, DisplayError } from '../../input/errors';
import { readOptions } from '../../input/options';
import type { Geometry } from '../../settings/geometry';
import { REGION_OPTIONS } from '../../settings/node-options';
import { asTyped, type Values } from '../form/values';
import { entriesOf } from '../nodes/pages/entries';

/** A node in the editor's workspace. */
export interface FlowNode extends Record<string, unknown> {
  id: string;
  type: string;
  z: string;
}

/** Another node's place on the display. */
export interface Neighbour {
  readonly node: FlowNode;
  readonly name: string;
  readonly region: Region;
}

/** They write by themselves, again and again. */
export const LIVE_TYPES = ['max-clock', 'max-timer', 'max-pages'];
export const CONTENT_TYPES = [
  ...LIVE_TYPES,
  ...['max-text', 'max-bar', 'max-pixels', 'max-image', 'max-chart', 'max-notify', 'max-home-assistant'],
];

/** The node whose form is opening. */
export function editedNode(): FlowNode | undefined {
  return (RED.editor as unknown as { getEditStack(): FlowNode[] }).getEditStack().at(-1);
}

export function tabOf({ z }: FlowNode): Values | undefined {
  return (RED.nodes as unknown as { workspace(id: string): Values | undefined }).workspace(z);
}

/** The nodes of these types that a deploy would start on a display. */
export function nodesOn(chip: unknown, types: readonly string[]): FlowNode[] {
  return types
    .flatMap((type) => RED.nodes.filterNodes({ type }) as unknown as FlowNode[])
    .filter((node) => node.chip === chip && node.d !== true && tabOf(node)?.disabled !== true);
}

export function nameOf(node: FlowNode): string {
  return asTyped((node._def as { label(this: FlowNode): unknown }).label.call(node));
}

/** Undefined if it is invalid, or comes from the environment. */
export function regionOf(values: Values, geometry: Geometry): Region | undefined {
  const options = attempt(() => readOptions(REGION_OPTIONS, values));
  if (options instanceof DisplayError) return undefined;
  const { start, width = geometry.width - start, row } = options;
  if (width < 1 || start + width > geometry.width || (row ?? 0) >= geometry.rows) return undefined;
  return { start, width, row: row ?? 0, rows: row === undefined ? geometry.rows : 1 };
}

/** A listed page may lie elsewhere than its node. */
export function regionsOf(values: Values, geometry: Geometry): Region[] {
  const all = [values, ...(entriesOf(values.pages) ?? []).map((page) => ({ ...values, ...page }))];
  const regions = all.flatMap((each) => regionOf(each, geometry) ?? []);
  return [...new Map(regions.map((region) => [JSON.stringify(region), region])).values()];
}

export function neighboursOf(own: FlowNode | undefined, chip: unknown, geometry: Geometry): Neighbour[] {
  return nodesOn(chip, CONTENT_TYPES)
    .filter(({ id }) => id !== own?.id)
    .flatMap((node) => regionsOf(node, geometry).map((region) => ({ node, name: nameOf(node), region })));
}
