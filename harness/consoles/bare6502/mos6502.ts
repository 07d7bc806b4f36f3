import { Mos6502 } from '../../../model/mos6502/cpu.js';
import { disassemble } from '../../../model/mos6502/disassembler.js';
import { ENCODINGS, OPERANDS } from '../../../model/mos6502/encoding.js';
import { InputError } from '../../core/input-error.js';
import { findCell, type CpuDescription, type FileVector, type Vector } from '../../core/vector.js';
import { createMos6502Stepper } from './mos6502-stepper.js';

/** The opcode fetch and the read after it. What follows a JAM never ends, so any list of it is cut short. */
const JAM_CYCLES = 2;
/** SingleStepTests keeps these beside the two that we read, in the same format. */
const CMOS_FOLDER = /(?:^|[/\\])((?:wdc|rockwell|synertek)65c02)[/\\]/i;

export const MOS_6502 = describeCpu('6502', true);
/** The 2A03's core, whose decimal mode is disconnected. */
export const NES_6502 = describeCpu('nes6502', false);

function describeCpu(name: string, decimal: boolean): CpuDescription {
  return {
    name,
    schema: 'mos6502',
    registers: [
      ...[...'axy'].map((register) => ({ name: register, digits: 2 })),
      { name: 'p', digits: 2, flags: 'NV--DIZC' },
      { name: 's', digits: 2 },
      { name: 'pc', digits: 4 },
    ],
    recognises(state, path) {
      if (!('s' in state || 'x' in state)) return false;
      const cmos = CMOS_FOLDER.exec(path)?.[1];
      if (cmos) throw new InputError(`${path}: is in the set for the ${cmos}; mcycle has only the NMOS 6502`);
      return true;
    },
    interpret: (vectors) => vectors.map(interpretVector),
    opcodeAt: (peek, address) => peek(address),
    mnemonic(opcode) {
      const encoding = ENCODINGS[opcode];
      return encoding && `${encoding.mnemonic} ${OPERANDS[encoding.mode]}`.trim();
    },
    disassemble: (peek, address) => disassemble(peek, address).text,
    createStepper: () => createMos6502Stepper((bus) => new Mos6502(bus, { decimal })),
  };
}

function interpretVector({ name, steps = 1, initial, final, cycles }: FileVector): Vector {
  const { pc, s, a, x, y, p, ram } = initial;
  const jams = steps === 1 && ENCODINGS[findCell(ram, pc) ?? 0].mnemonic === 'jam';
  const sleepCycles = jams ? Math.max(0, cycles.length - JAM_CYCLES) : 0;
  return { name, steps, initial: { pc, s, a, x, y, p, ram }, final, cycles, sleepCycles };
}
