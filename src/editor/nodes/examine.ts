import type { Action, Target } from '../../actions/action';
import { NodeAction } from '../../actions/node-action';
import { systemTime } from '../../driver/time-source';
import { Display } from '../../display/display';
import { attempt, DisplayError } from '../../input/errors';
import { option, type Schema } from '../../input/options';
import { isRecord } from '../../input/parsers';
import type { ChipSettings } from '../../settings/chip-settings';
import { SOURCE_OPTIONS, type VALUE_TYPES } from '../../settings/node-options';
import { chipValues, examineChip } from '../chip/examine';
import { checkEach, rememberLast, withoutEnv } from '../form/check';
import type { ChipFacts, FormSpec, Verdict } from '../form/spec';
import { asTyped, isEnv, readOr, type Values } from '../form/values';
import { t } from '../i18n';

export const SOURCE_SCHEMA = {
  value: option(SOURCE_OPTIONS.value.parse, 'payload'),
  valueType: SOURCE_OPTIONS.valueType,
};

/** The typedInput's two properties, as the runtime reads them. */
export function readSource({ value, valueType }: Values): { value: string; type: (typeof VALUE_TYPES)[number] } {
  const type = readOr(SOURCE_SCHEMA.valueType, valueType);
  return { type, value: asTyped(value) || (type === 'msg' ? 'payload' : '') };
}

function sourceProblem(values: Values): string | undefined {
  if (isEnv(values.value) || isEnv(values.valueType)) return undefined;
  const [problem] = checkEach(SOURCE_SCHEMA, values).values();
  const { value, type } = readSource(values);
  const outcome = problem ?? RED.utils.validateTypedProperty(value, type, {});
  if (outcome === true) return undefined;
  return outcome || t('form.badValue');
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
  const examine = rememberLast((values: Values, chip: Values): ChipFacts & Verdict => {
    const { model, settings } = examineChip(chip);
    const problems = checkEach(schema, values);
    const isKnown = problems.size === 0 && !DECISIVE.some((name) => isEnv(values[name]));
    const refusal = action && settings && isKnown ? rehearse(action, withoutEnv(values), settings) : undefined;
    const isInvalid = refusal?.code === 'BAD_CONFIG';
    const [first = 'name'] = Object.keys(schema);
    if (isInvalid)
      problems.set(refusal.property && refusal.property in schema ? refusal.property : first, refusal.message);
    const badSource = action && sourceProblem(values);
    if (badSource) problems.set('value', badSource);
    return { model, settings, problems, warning: isInvalid ? undefined : refusal?.message };
  });
  return (values) => {
    const chip = RED.nodes.node(asTyped(values.chip));
    return examine(values, isRecord(chip) ? chipValues(chip) : {});
  };
}
