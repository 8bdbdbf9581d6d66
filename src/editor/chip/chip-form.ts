import { DisplayError, hex } from '../../input/errors';
import { isArray } from '../../input/parsers';
import { has, MODELS, type Model } from '../../models/models';
import {
  appliesTo,
  CHIP_OPTIONS,
  DIGIT_ORDERS,
  WIRING_SETTINGS,
  type ChipOptionName,
} from '../../settings/chip-options';
import { USUAL_BUS } from '../../settings/wiring';
import { mountCalculators } from '../calculators/calculators';
import { listControl, textControl, type Choice } from '../form/controls';
import type { Control, ControlSetup, Extra, Field, FormSpec, State } from '../form/spec';
import { asTyped, isEnv, read, readOr, type Values } from '../form/values';
import { t } from '../i18n';
import { mapControl } from '../map/map-control';
import { busAdvice } from './buses';
import { chainSpeedAdvice } from './chain-speed';
import { CHIP_SCHEMA, examineChip } from './examine';
import { finder } from './finder';
import { onMatrix } from '../nodes/fields';
import { presets } from './presets';
import { preview } from './preview';
import './chip.css';

function modelControl(setup: ControlSetup): Control {
  const choices = MODELS.map((model): Choice => {
    const digitKind = has(model, 'tube') ? 'tube' : has(model, 'segments') ? 'segments' : 'dots';
    const kind = model.matrix ? 'either' : digitKind;
    const name = [model.name, ...(model.aliases ?? [])].join(', ');
    const { digits, bus } = model.chip;
    return [model.name, t(`chip.kind.${kind}`, { name, digits: digits.most, bus: bus.kind.toUpperCase() })];
  });
  const model = read(CHIP_SCHEMA.model, setup.stored.model);
  const chosen = model instanceof DisplayError ? undefined : (model?.name ?? '');
  return listControl(setup, [['', t('chip.choose')], ...choices], chosen);
}

function addressControl(setup: ControlSetup): Control {
  const { address } = setup.stored;
  const inHex = (item: unknown): unknown => (Number.isInteger(item) ? hex(Number(item)) : item);
  return textControl(setup, asTyped(isArray(address) ? address.map(inHex) : inHex(address)));
}

function orderControl(setup: ControlSetup): Control {
  const order = read(CHIP_OPTIONS.digitOrder, setup.stored.digitOrder);
  const choices = DIGIT_ORDERS.map((each): Choice => [each, setup.text(`choice.${each}`) ?? t(`chip.order.${each}`)]);
  return listControl(setup, choices, typeof order === 'string' ? order : undefined);
}

/** Any model may lie behind an environment variable. */
function hasModel({ model, values }: State): boolean {
  return model !== undefined || isEnv(values.model);
}

function setting(name: ChipOptionName, more: Partial<Field> = {}): Field {
  return { name, ...more, when: (state) => (state.model ? appliesTo(state.model, name) : hasModel(state)) };
}

const bus = setting('bus', { placeholder: ({ model }) => model && String(USUAL_BUS[model.chip.bus.kind]) });

const address = setting('address', {
  control: addressControl,
  placeholder: ({ model }) => (model?.chip.bus.kind === 'i2c' ? hex(model.chip.bus.addresses[0]) : undefined),
});

const digits = setting('digits', { placeholder: ({ settings }) => settings && asTyped(cellsOfFirstChip(settings)) });

function cellsOfFirstChip({ geometry }: NonNullable<State['settings']>): number {
  return geometry.places.filter(({ unit }) => unit === 0).length;
}

const scanDigits = setting('scanDigits', { placeholder: ({ settings }) => asTyped(settings?.setups[0]?.scanned) });

const calculators: Extra = (container) => {
  let model: Model | undefined;
  const mounted = mountCalculators(container, { model: () => model });
  return (state) => {
    model = state.model;
    mounted.update();
  };
};

const settings = (...names: ChipOptionName[]): Field[] => names.map((name) => setting(name));

export const CHIP_FORM: FormSpec = {
  type: 'max-chip',
  idPrefix: 'node-config-input',
  schema: CHIP_SCHEMA,
  sections: [
    {
      parts: [
        'name',
        presets,
        { name: 'model', control: modelControl },
        setting('leds'),
        setting('backend'),
        busAdvice,
      ],
    },
    {
      parts: [bus, setting('chipSelect'), address, setting('chain', { variant: onMatrix }), digits, setting('rows')],
    },
    {
      parts: [
        setting('digitOrder', { control: orderControl }),
        setting('bicolor'),
        finder,
        setting('module'),
        setting('moduleRows'),
        setting('firstModule'),
        setting('snake'),
        setting('rotate'),
        setting('mirror'),
        preview,
        setting('intensity'),
      ],
    },
    {
      fold: 'supply',
      parts: [setting('maxMilliamps'), setting('segmentMilliamps')],
    },
    { fold: 'map', parts: [setting('outputMap', { control: mapControl })] },
    { fold: 'tube', parts: settings('blankPolarity', 'filamentDuty', 'phaseOutputs', 'pump', 'doutPort') },
    {
      fold: 'bus',
      parts: [
        setting('speedHz'),
        chainSpeedAdvice,
        ...settings('spiMode', 'chainBefore', 'chainAfter', 'readback', 'verifyChip'),
      ],
    },
    { fold: 'running', parts: [setting('maxIntensity'), scanDigits, ...settings('refreshSeconds', 'onStop')] },
    { fold: 'calculators', when: ({ model }) => model?.chip.electrical !== undefined, parts: [calculators] },
  ],
  examine: examineChip,
  resetFor: (model) => Object.entries(WIRING_SETTINGS).flatMap(([name, allows]) => (allows(model) ? [] : name)),
};

/** For example `MAX6953 i2c-1 0x50`. */
export function describeChip(values: Values): string {
  const { model, settings: known } = examineChip(values);
  const name = model?.name ?? (asTyped(values.model) || 'max-chip');
  if (readOr(CHIP_OPTIONS.backend, values.backend) === 'emulator') return t('chip.emulated', { name });
  if (!known || isEnv(values.bus) || isEnv(values.backend)) return name;
  const { bus: number, targets } = known.wiring;
  const isSpi = known.model.chip.bus.kind === 'spi';
  return `${name} ${isSpi ? `spidev${number}.${targets.join()}` : `i2c-${number} ${targets.map(hex).join()}`}`;
}
