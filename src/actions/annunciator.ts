import { AnnunciatorMarks } from '../content/tube-marks';
import type { Annunciator } from '../display/tube-marks';
import { ANNUNCIATOR_STATES, ANNUNCIATORS, type AnnunciatorState } from '../chips/tube';
import { DisplayError, invalid } from '../input/errors';
import { readOptions } from '../input/options';
import { findChoice, fromJson, isArray, isRecord, toSwitch, type Parser } from '../input/parsers';
import { need } from '../models/models';
import { MOST_CELLS } from '../settings/chip-options';
import { ANNUNCIATOR_OPTIONS } from '../settings/node-options';
import { PAYLOAD, type Action } from './action';
import { checkCell } from './placement';
import { needOutput } from './tube-parts';

const MOST_ENTRIES = MOST_CELLS * ANNUNCIATORS;

const parseState: Parser<AnnunciatorState> = (raw, name) => {
  const on = toSwitch(raw);
  const state = on === undefined ? findChoice(ANNUNCIATOR_STATES, raw) : on ? 'on' : 'off';
  if (!state) throw invalid(name, raw, 'is not a state', 'a switch, "blink" or "blink-alternate"');
  return state;
};

export const annunciatorAction: Action<typeof ANNUNCIATOR_OPTIONS, readonly Annunciator[]> = {
  schema: ANNUNCIATOR_OPTIONS,
  Content: AnnunciatorMarks,
  prepare(options, { display }) {
    const { model, geometry } = display.settings;
    need(model, 'tube', 'annunciators');
    if (geometry.rows > 1) {
      throw new DisplayError(
        'UNSUPPORTED',
        `A ${model.name} with two rows has no annunciators. Set the chip's rows to 1.`,
      );
    }
    checkCell('cell', options.cell, display);
    const readEntry = (entry: unknown): Annunciator => {
      const { cell, annunciator } = isRecord(entry) ? readOptions(ANNUNCIATOR_OPTIONS, entry, options) : options;
      const state = isRecord(entry) ? parseState(entry.state, 'state') : parseState(entry, PAYLOAD);
      needOutput(display, `A${annunciator}`);
      return { cell: checkCell('cell', cell, display), annunciator, state };
    };
    return (raw) => {
      const value = fromJson(raw, PAYLOAD);
      const entries = isArray(value) ? value : [value];
      if (entries.length > MOST_ENTRIES) throw invalid(PAYLOAD, raw, 'is too long', `at most ${MOST_ENTRIES} entries`);
      return Array.from(entries, readEntry);
    };
  },
};
