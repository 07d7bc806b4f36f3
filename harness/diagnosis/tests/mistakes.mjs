// The reference CPU with one mistake that is not in the catalogue, chosen by the environment's MISTAKE.
// Each is made by changing requests and answers, so it shares no code with the injected faults.
import process from 'node:process';
import { createSm83Stepper } from '../../../dist/harness/consoles/gameboy/sm83-stepper.js';

const reference = createSm83Stepper();
const [Z, N, H, C] = [0x80, 0x40, 0x20, 0x10];

const inRange = (opcode, first, last) => opcode >= first && opcode <= last;

/** Each takes the opcode, the initial state and the right answer, which it spoils. */
const MISTAKES = {
  'cp-forgets-n'(opcode, _, { final }) {
    if (inRange(opcode, 0xb8, 0xbf) || opcode === 0xfe) final.f &= ~N;
  },
  'dec-clears-carry'(opcode, _, { final }) {
    if (opcode < 0x40 && (opcode & 7) === 5) final.f &= ~C;
  },
  'one-adc-drops-h'(opcode, initial, { final }) {
    if (opcode === 0x8a && (initial.a & 0xf) + (initial.d & 0xf) <= 0xf) final.f &= ~H;
  },
  'jr-offset-unsigned'(opcode, initial, { final, cycles }) {
    const isJump = opcode === 0x18 || (opcode < 0x40 && (opcode & 0xe7) === 0x20);
    if (isJump && cycles.length === 3) final.pc = (initial.pc + 2 + cycles[1][1]) & 0xffff;
  },
  'rl-ignores-carry'(opcode, initial, answer) {
    if (inRange(opcode, 0xcb10, 0xcb17))
      Object.assign(answer, reference({ initial: { ...initial, f: initial.f & ~C }, steps: 1 }));
  },
  'swap-never-zero'(opcode, _, { final }) {
    if (inRange(opcode, 0xcb30, 0xcb37)) final.f &= ~Z;
  },
  'push-is-short'(opcode, _, { cycles }) {
    if (opcode < 0x100 && (opcode & 0xcf) === 0xc5) cycles.splice(1, 1);
  },
  'set-hl-is-slow'(opcode, _, { cycles }) {
    if (opcode >= 0xcb80 && (opcode & 7) === 6) cycles.push(null);
  },
  'pop-high-first'(opcode, _, { cycles }) {
    if (opcode < 0x100 && (opcode & 0xcf) === 0xc1) cycles.push(...cycles.splice(1, 1));
  },
  't-cycles'(_, __, answer) {
    answer.cycles = 4 * answer.cycles.length;
  },
  'pc-runs-ahead'(_, __, { final }) {
    final.pc = (final.pc + 1) & 0xffff;
  },
  'no-daa'(opcode) {
    if (opcode === 0x27) throw new Error('not implemented');
  },
};

/** These spoil vectors of several steps. */
const INTERRUPT_MISTAKES = {
  'if-not-cleared'(initial, { final }) {
    if (initial.if === 0) return;
    final.if = initial.if;
    final.ram = final.ram.map(([address, value]) => [address, address === 0xff0f ? initial.if : value]);
  },
};

const { MISTAKE = '', LEVEL = 'bus' } = process.env;

export default {
  name: 'Mine',
  level: LEVEL,
  interrupts: true,
  step(request) {
    const answer = reference(request);
    const { initial, steps } = request;
    const [first, second] = answer.cycles.map((cycle) => cycle?.[1]);
    for (const name of MISTAKE.split('+')) {
      if (steps > 1) INTERRUPT_MISTAKES[name]?.(initial, answer);
      else MISTAKES[name]?.(first === 0xcb ? 0xcb00 | second : first, initial, answer);
    }
    return answer;
  },
};
