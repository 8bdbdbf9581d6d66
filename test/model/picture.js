const { identifyModules } = require('../../dist/src/render/identify');
const { run } = require('./build');
const { levelWithin } = require('./supply');

// A picture is one `{phases, rest}` for each chip, all as text, whether it is wanted or seen.

const PINS = ['PORT0', 'PORT1', 'PUMP', 'PHASE1', 'PHASE2'];
const LEDS = { green: ['green', 'yellow'], red: ['red', 'yellow'] };

function describeLit({ shape, point, cursor, annunciators }, duty) {
  if (!point && !cursor && !annunciators && !shape.some(Boolean)) return `-@${duty}`;
  return `${shape}${point ? '.' : ''}${cursor ? '_' : ''}${annunciators ? `+${annunciators}` : ''}@${duty}`;
}

/** The digit registers that have something wired to them. */
const fitted = ({ config }, unit) => config.digits[unit] * (config.bicolor ? 2 : 1);

function seenOn(chip, build, unit) {
  const { rows, phaseMs } = chip.look();
  const digits = rows.slice(0, build.has('tube') ? build.rows : 1).flatMap((row) => row.slice(0, fitted(build, unit)));
  const phases = [0, 1].map((phase) => digits.map(({ phases, duty }) => describeLit(phases[phase], duty)).join(' '));
  const pace = build.has('planes') || build.has('tube') ? phaseMs : '';
  return { phases, rest: [pace, ...(build.has('tube') ? PINS.map((pin) => chip.pin(pin)) : [])].join(' ') };
}

/** Segments a to g become d, e, f, a, b, c and g. A point is lit in the next cell. */
function upsideDown(cells, { width }) {
  const turned = (segments) => [3, 2, 1, 6, 5, 4, 0].reduce((byte, bit) => byte * 2 + ((segments >> bit) & 1), 0);
  return run(0, width).map((cell) => {
    const { shape, ...rest } = cells[cell] ?? {};
    return { ...rest, shape: shape && shape.map(turned), point: cells[cell - 1]?.point };
  });
}

/** Both phases of every cell, row after row. */
function compose(reference) {
  const { build, stack, notifications, lettering, blinking, control } = reference;
  const [first, second] = [[], []];
  const draw = (options, [rows, alternate = rows]) => {
    build.cellsOf(options).forEach((cell, index) => {
      const [row, column] = [Math.floor(index / options.width), index % options.width];
      [first[cell], second[cell]] = [rows[row]?.[column], alternate[row]?.[column]];
    });
  };
  // A scroll learns of a change in its length only once it shows.
  for (const layer of stack.layers) if (!stack.isCovered(layer)) draw(layer.options, layer.phases());
  const alternate = lettering.cells(blinking.alternate ?? '', {});
  blinking.cells?.forEach((cell, order) => {
    const { ink = 'green', paper = 'none' } = (build.config.bicolor && first[cell]) || {};
    const other = alternate[alternate.length > blinking.cells.length ? cell : order];
    second[cell] = other && { ...other, ink, paper };
    for (const row of run(1, build.rows - 1)) second[row * build.width + cell] = undefined;
  });
  for (const { value, scrolledMs, places } of notifications.front) {
    const rows = lettering.rows(value, scrolledMs, places);
    draw(value.options, [rows, value.options.blink ? [] : rows]);
  }
  const fill = (cells) => draw({ start: 0, width: build.width }, [Array(build.rows).fill(cells)]);
  if (control.identifying && !build.has('matrix'))
    fill(lettering.cells(build.places.map(({ position }) => position % 10).join(''), {}));
  const phases = [first, second].map((cells) => (build.isUpsideDown ? upsideDown(cells, build) : cells));
  const allLit = Array(build.width * build.rows).fill({ ink: 'yellow', paper: 'yellow', point: build.hasPoint });
  return control.testing ? [allLit, allLit] : phases;
}

function shapeOf({ shape, ink, paper } = {}, color, build) {
  const all = build.has('matrix') ? 0xff : 0x7f;
  const [inkMask, paperMask] = [ink, paper].map((each) => (LEDS[color].includes(each) ? all : 0));
  const columns = shape || Array(build.has('segments') || build.has('matrix') ? 1 : 5).fill(0);
  return columns.map((column) => (column & inkMask) | (~column & paperMask));
}

function tubeMarks({ build, chipTests, cursor: { place }, annunciators }, cell, row, phase) {
  if (!build.has('tube')) return {};
  if (chipTests) return { cursor: true, annunciators: build.rows === 1 ? 15 : 0 };
  const isLit = (number) => [true, phase ? 'blink-alternate' : 'blink'].includes(annunciators.stateOf(cell, number));
  return {
    cursor: place?.on && place.cell === cell && place.row === row && !(phase && place.blink),
    annunciators: isLit(1) + 2 * isLit(2) + 4 * isLit(3) + 8 * isLit(4),
  };
}

/** MAX6852 Tables 36 to 40. */
function signalOf({ build, ports, now }, unit, pin, running) {
  const mode = build.reserved(unit)[pin] ?? ports.modeOf(unit, pin) ?? (pin === 'PORT1' ? 'high' : 'low');
  if (mode === 'shutdown') return running === (pin === 'PORT0') ? 'high' : 'low';
  if (mode === 'clock') return running ? 80_000 : 'low';
  if (mode === 'filament' && !running) return 'low';
  if (!mode.notes) return mode;
  let end = mode.since;
  return mode.notes.find(({ ms }) => (end += ms) > now)?.tone || 'low';
}

/** For each MAX7219, the bytes in its digit registers. What `identify` draws on a module is the package's choice. */
function registersOf({ build, control }, cells) {
  const { digits } = build.config;
  if (build.has('matrix') && control.identifying && !control.testing) {
    const marks = [...identifyModules({ modules: digits.length })];
    return digits.map((_, unit) => marks.slice(8 * unit, 8 * unit + 8));
  }
  const byteOf = (cell) => shapeOf(cell, 'green', build)[0] | (cell?.point ? 0x80 : 0);
  const bytes = run(0, build.width * build.rows).map((cell) => byteOf(cells[cell]));
  if (build.has('matrix')) return digits.map((_, unit) => build.registersOf(unit, bytes));
  return build.cellsOfChip.map((own) => own.map((cell) => bytes[cell]));
}

/** A MAX7219 has one phase at a time, and a level that depends on all chips. */
function wantedOnMax7219(reference, cells, running, topLevel) {
  const { build, chipTests, intensity } = reference;
  const registers = registersOf(reference, cells);
  const level = Math.min(topLevel, levelWithin(build, intensity.levels()[0], registers));
  const duty = chipTests ? build.testDuty : build.duties[level];
  const describe = (byte) => (running ? describeLit({ shape: [byte & 0x7f], point: byte > 0x7f }, duty) : '-@0');
  return registers.map((bytes) => ({ phases: Array(2).fill(bytes.map(describe).join(' ')), rest: '' }));
}

/** `cellPhases` picks the phase of the cells that each half of the chip's own blink period shows. */
function wantedPictures(reference, choices, dark, topLevel) {
  const { build, chipTests, blinking, control } = reference;
  const running = !dark && (control.on || Boolean(control.testing));
  const [cells, levels] = [compose(reference), reference.intensity.levels()];
  const colors = build.config.bicolor ? ['green', 'red'] : ['green'];
  const describeCell = (cell, row, phase, cellPhase, color) => {
    if (!running) return '-@0';
    const content = cells[cellPhase][row * build.width + cell];
    const lit = {
      shape: shapeOf(content, color, build),
      point: content?.point,
      ...tubeMarks(reference, cell, row, phase),
    };
    return describeLit(lit, chipTests ? build.testDuty : build.duties[levels[cell]]);
  };
  const pace = build.has('planes') || build.has('tube') ? { slow: 1000, fast: 500 }[blinking.rate] : '';
  return choices.map((cellPhases) => {
    if (build.model.name === 'MAX7219') return wantedOnMax7219(reference, cells[cellPhases[0]], running, topLevel);
    return build.config.digits.map((_, unit) => ({
      phases: cellPhases.map((cellPhase, phase) => {
        const describeRow = (row) =>
          build.cellsOfChip[unit].flatMap((cell) =>
            colors.map((color) => describeCell(cell, row, phase, cellPhase, color)),
          );
        return run(0, build.rows).flatMap(describeRow).join(' ');
      }),
      rest: [pace, ...(build.has('tube') ? PINS.map((pin) => signalOf(reference, unit, pin, running)) : [])].join(' '),
    }));
  });
}

const asText = ({ phases, rest }) => `${phases.join(' / ')} | ${rest}`;

/** The pictures that would be right: one with planes, and one for each phase where a timer blinks. */
function wanted(reference, dark = false, topLevel = 15) {
  const choices = reference.build.has('planes') ? [[0, 1]] : [0, 1].map((phase) => [phase, phase]);
  return wantedPictures(reference, choices, dark, topLevel).map((picture) => picture.map(asText));
}

const seen = (chip, build, unit) => asText(seenOn(chip, build, unit));

module.exports = { seen, wanted };
