import { CursorMark } from '../content/tube-marks';
import type { Cursor } from '../display/tube-marks';
import { invalid } from '../input/errors';
import { optional, readOptions } from '../input/options';
import { fromJson, isRecord, toNumber, toSwitch } from '../input/parsers';
import { need } from '../models/models';
import { cellNumber, CURSOR_OPTIONS } from '../settings/node-options';
import { PAYLOAD, type Action } from './action';
import { checkCell, checkRow } from './placement';
import { needOutput } from './tube-parts';

const PLACE = { ...CURSOR_OPTIONS, cell: optional(cellNumber) };

export const cursorAction: Action<typeof CURSOR_OPTIONS, Cursor> = {
  schema: CURSOR_OPTIONS,
  Content: CursorMark,
  prepare(options, { display }) {
    need(display.settings.model, 'tube', 'cursor');
    checkRow(options.row, display);
    const read = (value: unknown): Cursor => {
      const last = display.marks.cursor ?? { ...options, cell: 0 };
      // 0 and 1 are cells here, not a switch.
      if (toNumber(value) !== undefined) return { ...options, cell: cellNumber(value, PAYLOAD), on: true };
      const on = toSwitch(value);
      if (on !== undefined) return { ...last, on };
      if (!isRecord(value) || !Object.keys(value).some((key) => key in PLACE)) {
        throw invalid(PAYLOAD, value, 'is not a place', 'a cell number, {cell, row, blink}, "on" or "off"');
      }
      const { cell, row, blink } = readOptions(PLACE, value, { ...options, cell: undefined });
      return { cell: cell ?? last.cell, row, blink, on: true };
    };
    return (value) => {
      const cursor = read(fromJson(value, PAYLOAD));
      checkCell('cell', cursor.cell, display);
      checkRow(cursor.row, display);
      if (cursor.on) needOutput(display, 'CURSOR', cursor.row);
      return cursor;
    };
  },
};
