import type { Action, Target } from '../../actions/action';
import { NodeAction } from '../../actions/node-action';
import { systemTime } from '../../driver/time-source';
import { Display } from '../../display/display';
import { attempt, DisplayError } from '../../input/errors';
import type { Schema } from '../../input/options';
import { isRecord } from '../../input/parsers';
import type { ChipSettings } from '../../settings/chip-settings';
import { chipValues, examineChip } from '../chip/examine';
import { rememberLast, withoutEnv } from '../form/check';
import type { ChipFacts, FormSpec, Verdict } from '../form/spec';
import { asTyped, isEnv, type Values } from '../form/values';
import { entriesOf, entryProblems, withoutEnvOptions } from './pages/entries';
import { checkOn } from './ranges';
import { typedProblem } from './typed';

/** What only the editor can check: that paths and expressions are well formed. */
function typedProblems(schema: Schema, hasValue: boolean, values: Values): (readonly [string, string | undefined])[] {
  const names = (['label', 'suffix'] as const).filter((name) => `${name}Type` in schema);
  const inPages = entriesOf(values.pages)?.flatMap((entry, index) =>
    Array.from(entryProblems(entry), ([name, problem]) => `pages[${index}].${name}: ${problem}`),
  );
  return [
    ['value', hasValue ? typedProblem('value', values) : undefined],
    ...names.map((name) => [name, typedProblem(name, values)] as const),
    ['pages', inPages?.[0]],
  ];
}

/** An option from the environment is rehearsed at its default. Only with these could that find a fault that is none. */
const DECISIVE = ['min', 'max', 'port', 'unit'];

/** Sets the node up as a deploy would, on a display that leads to no chip. Of the driver, that takes only its clock. */
function rehearse(action: Action<Schema>, values: Values, settings: ChipSettings): DisplayError | undefined {
  const driver: Pick<Target['driver'], 'clock'> = { clock: systemTime };
  const target = { display: new Display(settings), driver: driver as Target['driver'], nodeId: 'editor' };
  const node = attempt(() => new NodeAction(action, values, target));
  return node instanceof DisplayError ? node : node.unsupported;
}

/** What the runtime would make of a node, given its chip. */
export function nodeExaminer(schema: Schema, action: Action<Schema> | undefined): FormSpec['examine'] {
  const examine = rememberLast((given: Values, chip: Values): ChipFacts & Verdict => {
    const values: Values = { ...given, pages: withoutEnvOptions(given.pages) };
    const { model, settings } = examineChip(chip);
    const problems = checkOn(settings, schema, values);
    const isKnown = problems.size === 0 && !DECISIVE.some((name) => isEnv(values[name]));
    const refusal = action && settings && isKnown ? rehearse(action, withoutEnv(values), settings) : undefined;
    const isInvalid = refusal?.code === 'BAD_CONFIG';
    const [first = 'name'] = Object.keys(schema);
    if (isInvalid)
      problems.set(refusal.property && refusal.property in schema ? refusal.property : first, refusal.message);
    for (const [name, problem] of typedProblems(schema, Boolean(action), given))
      if (problem && !problems.has(name)) problems.set(name, problem);
    return { model, settings, problems, warning: isInvalid ? undefined : refusal?.message };
  });
  return (values) => {
    const chip = RED.nodes.node(asTyped(values.chip));
    return examine(values, isRecord(chip) ? chipValues(chip) : {});
  };
}
