import { DOTS_PER_LINE } from '../../../../model/nes/clock.js';
import { Nes } from '../../../../model/nes/machine.js';
import { crc32 } from '../../../../model/snapshot.js';
import { InputError } from '../../../core/input-error.js';
import type { Detected } from '../../../core/facets/trace-conventions.js';
import type { FirstLine, Setup, StartOptions } from '../../../core/facets/trace.js';
import { At } from './fields.js';
import { NesView, type Spelling } from './view.js';
import { detectUnusedFlags } from '../../bare6502/trace/fields.js';

/** nestest runs with no screen from here. With any other ROM, starting here is a bug left over from nestest. */
const NESTEST = { prgCrc: 0x7c5060f0, entry: 0xc000 };

/** When the first instruction starts, after the reset sequence. */
const FIRST_CYCLE = 7;
const FIRST_DOT = 21;

/** Where else logs start counting. Any other first value is a difference. */
const CYCLE_ORIGINS = [0, 8];
const DOT_ORIGINS = [0, 24, 27, 241 * DOTS_PER_LINE];

const NESTEST_SPELLING: Spelling = {
  unusedFlags: 0x20,
  cycleShift: 0,
  dotShift: 0,
  hasCycles: true,
  position: 'pair',
};

export function prepare(rom: Uint8Array, options: StartOptions, first?: FirstLine): Setup {
  if (options.bootRom) throw new InputError('the NES has no boot ROM');
  const detected: Detected[] = [{ name: 'model', value: 'nes', text: 'model nes' }];
  let { entry } = options;
  if (
    entry === undefined &&
    first?.row[At.Pc] === NESTEST.entry &&
    crc32(new Nes(rom).cartridge.prg) === NESTEST.prgCrc
  ) {
    entry = NESTEST.entry;
    detected.push({ name: 'entry', value: 'C000', text: 'nestest is started at $C000, its automatic mode' });
  }
  const spelling = first ? detectSpelling(first, detected) : NESTEST_SPELLING;
  return {
    detected,
    clock: spelling.hasCycles ? At.Cycles : undefined,
    open(choices) {
      const machine = new Nes(rom);
      if (entry !== undefined) machine.cpu.pc = entry;
      return new NesView(machine, choices, spelling);
    },
  };
}

function detectSpelling(first: FirstLine, detected: Detected[]): Spelling {
  const { row, mask } = first;
  const has = (field: At): boolean => (mask & (1 << field)) !== 0;
  const note = (name: string, value: string | number, text: string): void =>
    void detected.push({ name, value: String(value), text });
  const position = has(At.Scanline) ? 'split' : has(At.Line) ? 'pair' : 'none';
  const hasCycles = has(At.Cycles) && position !== 'split';
  if (position === 'split') note('position', position, 'CYC is the dot and SL the line of the PPU');

  const unusedFlags = detectUnusedFlags(first, detected);
  const cycle = hasCycles && CYCLE_ORIGINS.includes(row[At.Cycles]) ? row[At.Cycles] : FIRST_CYCLE;
  if (cycle !== FIRST_CYCLE)
    note('first-cycle', cycle, `cycles are counted from ${cycle}, not ${FIRST_CYCLE}`);

  const [line, dot] = position === 'split' ? [row[At.Scanline], row[At.Cycles]] : [row[At.Line], row[At.Dot]];
  const logged = line * DOTS_PER_LINE + dot;
  const start = position !== 'none' && DOT_ORIGINS.includes(logged) ? logged : FIRST_DOT;
  if (start !== FIRST_DOT)
    note('first-dot', `${line},${dot}`, `the PPU's position is counted from line ${line}, dot ${dot}`);
  return { unusedFlags, cycleShift: cycle - FIRST_CYCLE, dotShift: start - FIRST_DOT, hasCycles, position };
}
