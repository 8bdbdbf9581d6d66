import { attempt } from '../../../input/errors';
import { fromJson, isArray, isRecord, isUnset } from '../../../input/parsers';
import type { ChipSettings } from '../../../settings/chip-settings';
import { PAGE_OPTIONS } from '../../../settings/node-options';
import { isEnv, type Values } from '../../form/values';
import { checkOn } from '../ranges';
import { SOURCE_SCHEMA, TYPED_NAMES, typedProblem } from '../typed';

export const ENTRY_SCHEMA = { ...PAGE_OPTIONS, ...SOURCE_SCHEMA };

/** The entries of a `pages` property, valid or not. Nothing if it cannot be shown as rows. */
export function entriesOf(raw: unknown): readonly Values[] | undefined {
  const list = isUnset(raw) ? [] : attempt(() => fromJson(raw, 'pages'));
  return isArray(list) && list.every(isRecord) ? list : undefined;
}

/** Node-RED fills in environment variables inside an array too, though not inside JSON text. */
export function withoutEnvOptions(raw: unknown): unknown {
  const known = (entry: Values): Values =>
    Object.fromEntries(Object.entries(entry).filter(([name, value]) => !(name in ENTRY_SCHEMA && isEnv(value))));
  return isArray(raw) ? raw.map((entry) => (isRecord(entry) ? known(entry) : entry)) : raw;
}

/** What is wrong with each of a page's options by itself. */
export function entryProblems(entry: Values, settings?: ChipSettings): Map<string, string> {
  const problems = checkOn(settings, ENTRY_SCHEMA, entry);
  for (const name of TYPED_NAMES) {
    const problem = typedProblem(name, entry);
    if (problem) problems.set(name, problem);
  }
  return problems;
}
