import { highByte, lowByte } from '../../../../model/bits.js';
import type { RamCell } from '../../../core/vector.js';
import type { Recipe, Scenario } from '../../../core/facets/vectors.js';

const [STOP, HALT, RETI, DI, EI] = [0x10, 0x76, 0xd9, 0xf3, 0xfb];
/** INC BC counts the program's progress, and INC DE the handler's. Neither touches a flag. */
const [MARK, HANDLER_MARK] = [0x03, 0x13];
/** LDH [IE],A and LDH [IF],A: a request becomes pending only once the program is running. */
const ENABLE = [0xe0, 0xff];
const REQUEST = [0xe0, 0x0f];

const SOURCES = ['VBlank', 'STAT', 'timer', 'serial', 'joypad'];
/** Every program is over in five steps. */
const STEPS = 8;
const SLACK = 3;

interface Program {
  readonly code: readonly number[];
  /** Registers that differ from: IME clear, and the source enabled and requested. */
  readonly state?: Readonly<Record<string, number>>;
  /** Where the CPU should end up, if not in the source's handler. */
  readonly handler?: number;
}

/** `bit` is the source under test, and `other` some other source. */
type Case = (bit: number, other: number) => Program;

function handlerOf(bit: number): number {
  return 0x40 + 8 * Math.log2(bit);
}

/** A program whose PC, when pushed, writes `bits` into the low five bits of IE. */
function pageOf(bits: number): number {
  return 0xc020 | (bits << 8);
}

function above(bit: number): number {
  return 0x1f & -bit;
}

function scenario(name: string, description: string, rules: string[], cases: Record<string, Case>): Scenario {
  const entries = Object.entries(cases);
  return {
    name,
    description,
    rules,
    cases: entries.length * SOURCES.length,
    build(index, registers, random) {
      const [title, program] = entries[Math.floor(index / SOURCES.length) % entries.length];
      const source = index % SOURCES.length;
      const bit = 1 << source;
      const other = 1 << ((source + 1 + random.below(4)) % SOURCES.length);
      const { code, state, handler = handlerOf(bit) } = program(bit, other);
      const places = { pc: 0x0200 + random.below(0x7000), sp: 0xc100 + random.below(0x1e00) };
      const initial = { ...registers, ...places, ime: 0, ie: bit, if: bit, ...state };
      const ram = code.map((byte, offset): RamCell => [initial.pc + offset, byte]);
      ram.push([handler, HANDLER_MARK]);
      if (code[0] === RETI) {
        ram.push([initial.sp, lowByte(initial.pc + 1)], [initial.sp + 1, highByte(initial.pc + 1)]);
      }
      // How long it takes to fall asleep and to wake depends on when in a cycle a request comes.
      const timed = !code.includes(HALT) && !state?.halted;
      const slack = { nops: SLACK, timed };
      return {
        name: `${title} (${SOURCES[source]}) ${index}`,
        steps: STEPS,
        slack,
        initial: { ...initial, ram },
      };
    },
  };
}

export const SM83_RECIPE: Recipe = {
  unsettled: [STOP, HALT],
  // An EI that has nothing to enable may or may not be noted as pending.
  adjust: (state, opcode) => opcode === EI && Object.assign(state, { ime: 0 }),
  scenarios: [
    scenario(
      'dispatch',
      'A request that IE and IME allow is dispatched in five M-cycles; any other waits in IF.',
      ['interrupt.dispatch'],
      {
        'enabling a request': (bit) => ({ code: [...ENABLE, MARK], state: { ime: 1, ie: 0, a: bit } }),
        'requesting through IF': (bit) => ({ code: [...REQUEST, MARK], state: { ime: 1, if: 0, a: bit } }),
        'IME is clear': () => ({ code: [MARK] }),
        'IE forbids it': (bit) => ({ code: [MARK], state: { ime: 1, ie: 0xff ^ bit } }),
      },
    ),
    scenario(
      'priority',
      'The lowest enabled request is served, and the others stay in IF.',
      ['interrupt.priority'],
      {
        'lowest of several': (bit) => ({
          code: [...ENABLE, MARK],
          state: { ime: 1, ie: 0, a: 0x1f, if: above(bit) },
        }),
        'lower ones are disabled': (bit) => ({
          code: [...ENABLE, MARK],
          state: { ime: 1, ie: 0, a: above(bit), if: 0x1f },
        }),
      },
    ),
    scenario(
      'ie-push',
      "PC's high byte, pushed onto IE, can cancel or redirect a dispatch. Its low byte comes too late.",
      ['interrupt.ie-push'],
      {
        cancelled: (bit) => ({
          code: ENABLE,
          state: { ime: 1, ie: 0, a: bit, sp: 0, pc: pageOf(0x1f ^ bit) },
          handler: 0,
        }),
        redirected: (bit, other) => ({
          code: ENABLE,
          state: { ime: 1, ie: 0, a: bit, if: bit | other, sp: 0, pc: pageOf(other) },
          handler: handlerOf(other),
        }),
        'still enabled': (bit) => ({
          code: ENABLE,
          state: { ime: 1, ie: 0, a: bit, sp: 0, pc: pageOf(bit) },
        }),
        'too late': (bit) => ({
          code: ENABLE,
          state: { ime: 1, ie: 0, a: bit, sp: 1, pc: 0x0240 - ENABLE.length },
        }),
      },
    ),
    scenario(
      'ei-delay',
      'EI takes effect after the next instruction; DI and RETI take effect at once.',
      ['interrupt.ei-delay', 'interrupt.di', 'interrupt.reti'],
      {
        'one instruction after EI': () => ({ code: [EI, MARK, MARK] }),
        'EI twice': () => ({ code: [EI, EI, MARK] }),
        'EI then DI': () => ({ code: [EI, DI, MARK] }),
        'DI then a request': (bit) => ({ code: [DI, ...ENABLE, MARK], state: { ime: 1, ie: 0, a: bit } }),
        'no instruction after RETI': () => ({ code: [RETI, MARK, MARK] }),
      },
    ),
    scenario(
      'halt-wake',
      'HALT sleeps until an enabled request, which IME decides whether to serve.',
      ['halt.wake'],
      {
        'woken and served': () => ({ code: [MARK], state: { halted: 1, ime: 1 } }),
        'woken with IME clear': () => ({ code: [MARK], state: { halted: 1 } }),
        'not woken by a disabled request': (bit) => ({
          code: [MARK],
          state: { halted: 1, ime: 1, ie: 0xff ^ bit },
        }),
        'falling asleep': (bit, other) => ({ code: [HALT, MARK], state: { ime: bit & 1, if: other } }),
      },
    ),
    scenario(
      'halt-bug',
      'With a request pending, HALT reads the next byte twice, or after EI is returned to by the handler.',
      ['halt.bug', 'halt.ei-halt'],
      {
        'an instruction runs twice': () => ({ code: [HALT, MARK] }),
        'an opcode is its own operand': () => ({ code: [HALT, 0x3e, MARK] }),
        'EI then HALT': () => ({ code: [EI, HALT, MARK] }),
      },
    ),
  ],
};
