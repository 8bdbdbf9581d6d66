import type { EditorWidgetTypedInputType, EditorWidgetTypedInputTypeDefinition } from 'node-red';
import { option } from '../../input/options';
import { SOURCE_OPTIONS, VALUE_OPTIONS, VALUE_TYPES } from '../../settings/node-options';
import { checkEach } from '../form/check';
import type { Control, ControlSetup } from '../form/spec';
import { asTyped, isEnv, isSame, readOr, type Values } from '../form/values';
import { t } from '../i18n';
import { commandsOf } from './commands';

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

type Types = (EditorWidgetTypedInputType | EditorWidgetTypedInputTypeDefinition)[];

/** Node-RED's published types lack this call. */
interface Retyping {
  typedInput(action: 'types', types: Types): void;
}

/** The typedInput's type for a list of commands. A flow holds them as plain strings. */
const COMMAND = 'command';

export function typedControl(name: TypedName): (setup: ControlSetup) => Control {
  return ({ type: nodeType, id, stored, text }) => {
    const commandsFor = (values: Values): readonly string[] => (name === 'value' ? commandsOf(nodeType, values) : []);
    let commands = commandsFor(stored);
    const shownAs = (type: string, value: string): string =>
      type === 'str' && commands.includes(value) ? COMMAND : type;
    const { value, type } = readTyped(name, stored);
    const types = (): Types => {
      const [first = type, ...others] = new Set(name === 'value' ? VALUE_TYPES : [...WORD_TYPES, type]);
      const options = commands.map((each) => ({ value: each, label: text(`choice.${each}`) ?? each }));
      return [first, ...(options.length > 0 ? [{ value: COMMAND, label: t('form.command'), options }] : []), ...others];
    };
    const input = $('<input type="text" style="width: 100%">').attr({ id }).val(value);
    const typeInput = $('<input type="hidden">')
      .attr({ id: `${id}Type` })
      .val(shownAs(type, value));
    const read = (): Values => ({
      [name]: input.typedInput('value'),
      [`${name}Type`]: input.typedInput('type') === COMMAND ? 'str' : input.typedInput('type'),
    });
    const write = (values: Values): void => {
      const written = readTyped(name, values);
      input.typedInput('type', shownAs(written.type, written.value));
      input.typedInput('value', written.value);
    };
    return {
      element: input.add(typeInput),
      start: () => void input.typedInput({ types: types(), typeField: typeInput }),
      read,
      write,
      update({ values }) {
        if (isSame(commands, commandsFor(values))) return;
        commands = commandsFor(values);
        // A command that has left the list stays, as a string: the list would put its first one in its place.
        const before = read();
        (input as unknown as Retyping).typedInput('types', types());
        write(before);
      },
    };
  };
}
