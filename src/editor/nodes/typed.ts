import { option } from '../../input/options';
import { SOURCE_OPTIONS, VALUE_OPTIONS, VALUE_TYPES } from '../../settings/node-options';
import { checkEach } from '../form/check';
import type { Control, ControlSetup } from '../form/spec';
import { asTyped, isEnv, readOr, type Values } from '../form/values';
import { t } from '../i18n';

// A typedInput has two properties: `label`, say, and `labelType`.

export const SOURCE_SCHEMA = {
  value: option(SOURCE_OPTIONS.value.parse, 'payload'),
  valueType: SOURCE_OPTIONS.valueType,
};

const { label, labelType, suffix, suffixType } = VALUE_OPTIONS;
const SCHEMA = { ...SOURCE_SCHEMA, label, labelType, suffix, suffixType };

export const TYPED_NAMES = ['value', 'label', 'suffix'] as const;
type TypedName = (typeof TYPED_NAMES)[number];
type ValueType = (typeof VALUE_TYPES)[number];

const WORD_TYPES: readonly ValueType[] = ['str', 'msg', 'flow', 'global', 'env', 'jsonata'];

/** Both properties, as the runtime reads them. */
function readTyped(name: TypedName, values: Values): { value: string; type: ValueType } {
  const type = readOr(SCHEMA[`${name}Type`], values[`${name}Type`]);
  return { type, value: asTyped(values[name]) || (name === 'value' && type === 'msg' ? 'payload' : '') };
}

export function typedProblem(name: TypedName, values: Values): string | undefined {
  if (isEnv(values[name]) || isEnv(values[`${name}Type`])) return undefined;
  const [problem] = checkEach(SCHEMA, values, [name, `${name}Type`]).values();
  const { value, type } = readTyped(name, values);
  const outcome = problem ?? RED.utils.validateTypedProperty(value, type, {});
  if (outcome === true) return undefined;
  return outcome || t('form.badValue');
}

export function typedControl(name: TypedName): (setup: ControlSetup) => Control {
  return ({ id, stored }) => {
    const { value, type } = readTyped(name, stored);
    const types = [...new Set(name === 'value' ? VALUE_TYPES : [...WORD_TYPES, type])];
    const input = $('<input type="text" style="width: 100%">').attr({ id }).val(value);
    const typeInput = $('<input type="hidden">')
      .attr({ id: `${id}Type` })
      .val(type);
    return {
      element: input.add(typeInput),
      start: () => void input.typedInput({ types, typeField: typeInput }),
      read: () => ({ [name]: input.typedInput('value'), [`${name}Type`]: input.typedInput('type') }),
      write(values) {
        const written = readTyped(name, values);
        input.typedInput('type', written.type);
        input.typedInput('value', written.value);
      },
    };
  };
}
