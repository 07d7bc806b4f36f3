/**
 * What each SM83 instruction costs and does to the flags, found by running it on the model. Nothing here
 * needs Node.
 *
 *     measureInstruction(0xcb46) // { mnemonic: 'BIT 0,[HL]', length: 2, cycles: 3, flags: 'Z01-' }
 */
import { ENCODINGS } from '../../../model/sm83/encoding.js';
import { createSm83Stepper } from './sm83-stepper.js';
import type { Measurement } from '../../core/facets/opcodes.js';
import type { BusCycle, Registers, StepResult } from '../../core/vector.js';

export const FLAG_NAMES = 'ZNHC';
export const STOP = 0x10;

/** No operand below points here, so a read from these bytes is a fetch. */
const ORIGIN = 0x1234;
/** Between them they give and withhold every carry, borrow and zero. */
const OPERANDS = [0x00, 0x01, 0x0f, 0x80, 0xf0, 0xff];
/** No two flags agree throughout, so a flag copied from another is not taken for one that was kept. */
const FLAG_INPUTS = [0x00, 0xf0, 0x50, 0x30];

const step = createSm83Stepper();
const measured = new Map<number, Measurement>();

/** All 500 instructions, in opcode order. */
export function measureInstructions(): Measurement[] {
  return [...ENCODINGS.keys()].flatMap((opcode) => measureInstruction(opcode) ?? []);
}

/** Undefined for the prefix and the illegal opcodes. HALT and STOP count only up to falling asleep. */
export function measureInstruction(opcode: number): Measurement | undefined {
  const encoding = ENCODINGS.get(opcode);
  if (encoding && !measured.has(opcode)) {
    const spelt = `${encoding.mnemonic} ${encoding.operands.join()}`.trim().toUpperCase();
    const mnemonic = spelt.replace(/[NAER](8|16)/, (placeholder) => placeholder.toLowerCase());
    measured.set(opcode, { opcode, mnemonic, length: measureLength(opcode), ...measureEffects(opcode) });
  }
  return measured.get(opcode);
}

/** The bytes fetched. STOP takes its second byte in the step after its own. */
function measureLength(opcode: number): number {
  const { cycles } = run(opcode, 0, 0, 0, opcode === STOP ? 2 : 1);
  return (cycles as BusCycle[]).filter((cycle) => cycle && cycle[0] >> 8 === ORIGIN >> 8).length;
}

function measureEffects(opcode: number): Pick<Measurement, 'cycles' | 'cyclesNotTaken' | 'flags'> {
  const durations = new Set<number>();
  let [everChanged, everSet, everClear] = [0, 0, 0];
  for (const a of OPERANDS)
    for (const operand of OPERANDS)
      for (const f of FLAG_INPUTS) {
        const { final, cycles = 0 } = run(opcode, a, operand, f);
        durations.add(typeof cycles === 'number' ? cycles : cycles.length);
        everChanged |= final.f ^ f;
        everSet |= final.f;
        everClear |= ~final.f;
      }
  const effects = [...FLAG_NAMES].map((name, index) => {
    const mask = 0x80 >> index;
    if (!(everChanged & mask)) return '-';
    return everSet & everClear & mask ? name : everSet & mask ? '1' : '0';
  });
  const [cycles, cyclesNotTaken] = [...durations].sort((a, b) => b - a);
  return { cycles, ...(cyclesNotTaken && { cyclesNotTaken }), flags: effects.join('') };
}

/** Every register but A, every immediate and whatever they point to holds `operand`. */
function run(opcode: number, a: number, operand: number, f: number, steps = 1): StepResult {
  const word = operand * 0x101;
  const code = opcode > 0xff ? [0xcb, opcode & 0xff] : [opcode, operand, operand];
  const ram = code.map((byte, index): [number, number] => [ORIGIN + index, byte]);
  ram.push([word, operand], [(word + 1) & 0xffff, operand]);
  const registers = { a, f, b: operand, c: operand, d: operand, e: operand, h: operand, l: operand };
  return step({
    initial: Object.assign({ ...registers, sp: word, pc: ORIGIN } as Registers, { ram }),
    steps,
  });
}
