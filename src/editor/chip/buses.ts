import type { Buses } from '../../runtime/admin/protocol';
import { CHIP_OPTIONS } from '../../settings/chip-options';
import { USUAL_BUS } from '../../settings/wiring';
import { button } from '../dom';
import type { Extra, State } from '../form/spec';
import { isEnv, readOr } from '../form/values';
import { t } from '../i18n';
import { setFields } from './set-fields';

interface Device {
  readonly path: string;
  /** The settings that lead to it. */
  readonly fields: Readonly<Record<string, number>>;
}

const spi = (bus: number, chipSelect: number): Device => ({
  path: `/dev/spidev${bus}.${chipSelect}`,
  fields: { bus, chipSelect },
});
const i2c = (bus: number): Device => ({ path: `/dev/i2c-${bus}`, fields: { bus } });

function wantedDevices({ values, problems }: State, kind: 'spi' | 'i2c'): Device[] {
  if (['bus', 'chipSelect'].some((name) => isEnv(values[name]) || problems.has(name))) return [];
  const bus = readOr(CHIP_OPTIONS.bus, values.bus) ?? USUAL_BUS[kind];
  if (kind === 'i2c') return [i2c(bus)];
  return readOr(CHIP_OPTIONS.chipSelect, values.chipSelect).map((chipSelect) => spi(bus, chipSelect));
}

function advise(state: State, buses: Buses): JQuery[] {
  const { model, values } = state;
  if (!model || isEnv(values.backend) || readOr(CHIP_OPTIONS.backend, values.backend) !== 'hardware') return [];
  const { kind } = model.chip.bus;
  const found = kind === 'spi' ? buses.spi.map(({ bus, chipSelect }) => spi(bus, chipSelect)) : buses.i2c.map(i2c);
  const wanted = wantedDevices(state, kind).map(({ path }) => path);
  const absent = wanted.find((path) => !found.some((device) => device.path === path));
  const offers = found.map(({ path, fields }) =>
    button(wanted.includes(path) ? 'check' : 'plug', path, () => setFields(fields)),
  );
  const offer = $('<div class="max-tools max-buses">').append($('<span>').text(t('chip.buses.found')), offers);
  const warn = (text: string): JQuery =>
    $('<div class="max-warning" role="status">').append(
      $('<span>').text(`${text} `),
      button('desktop', t('chip.buses.emulate'), () => setFields({ backend: 'emulator' })),
    );
  if (found.length === 0) return [warn(t('chip.buses.none', { kind: kind.toUpperCase() }))];
  return absent ? [warn(t('chip.buses.absent', { path: absent })), offer] : [offer];
}

/** Offers the buses of the machine that Node-RED runs on, and says so if the chosen one is not among them. */
export const busAdvice: Extra = (container) => {
  let buses: Buses | undefined;
  let latest: State | undefined;
  const show = (): void => {
    const parts = buses && latest ? advise(latest, buses) : [];
    // Leaving a field is a change too, and must not replace the button that is being pressed.
    if (parts.map((part) => part.prop('outerHTML') as string).join('') !== container.html())
      container.empty().append(parts);
  };
  // Without an answer there is no advice, and the form works as before.
  void $.getJSON('max-display/buses', (answer: Buses) => {
    buses = answer;
    show();
  });
  return (state) => {
    latest = state;
    show();
  };
};
