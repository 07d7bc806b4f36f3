import { highByte, lowByte } from '../../../../model/bits.js';
import type { Bus } from '../../../../model/sm83/bus.js';
import { Sm83 } from '../../../../model/sm83/cpu.js';
import type { BusCycle } from '../../../core/vector.js';
import { FlatMemory } from '../../../core/flat-memory.js';
import { spend, timelessMemory, withoutIdling } from './bus-tricks.js';
import type { Fault } from './fault.js';

const PREFIX = 0xcb;

/** The M-cycles that JR cc, JP cc, CALL cc and RET cc add when taken, by the opcode without its condition. */
const BRANCH_PENALTY: Readonly<Record<number, number>> = { 0x20: 1, 0xc2: 1, 0xc4: 3, 0xc0: 3 };

/** The Z80 has no internal cycle in JP, CALL, RET, RST or PUSH. */
function isQuickerOnZ80(opcode: number): boolean {
  const isBranch = [0xc0, 0xc2, 0xc4].includes(opcode & 0xe7) || [0xc3, 0xc9, 0xcd].includes(opcode);
  return isBranch || (opcode & 0xc7) === 0xc7 || (opcode & 0xcf) === 0xc5;
}

const rehearsals = new Map<number, readonly BusCycle[]>();

/** The cycles that an instruction takes after its opcode has been fetched. */
function rehearse(opcode: number, flags: number): readonly BusCycle[] {
  const key = (opcode << 8) | flags;
  let cycles = rehearsals.get(key);
  if (cycles) return cycles;
  const memory = new FlatMemory();
  const bytes = opcode > 0xff ? [PREFIX, opcode & 0xff] : [opcode];
  memory.bytes.set(bytes);
  Object.assign(new Sm83(memory as FlatMemory & Bus), { f: flags }).step();
  rehearsals.set(key, (cycles = memory.cycles.slice(bytes.length)));
  return cycles;
}

/** A vector holds one access a cycle, so there the accesses only move behind the internal cycles. */
function runLate(cpu: Sm83, opcode: number, execute: () => void): void {
  const cycles = rehearse(opcode, cpu.f);
  const memory = timelessMemory.get(cpu);
  if (cycles.slice(0, -1).every((cycle) => !cycle)) return execute();
  spend(cpu, cycles.filter((cycle) => memory || cycle === null).length);
  withoutIdling(cpu, execute, memory);
}

/** Later faults wrap earlier ones, so these two decide where cycles fall and the others how many there are. */
export const TIMING_FAULTS: readonly Fault[] = [
  {
    name: 'push-low-first',
    kind: 'cpu',
    rule: 'cpu.stack.order',
    summary: 'PUSH, CALL and RST write the low byte first, and should write the high byte first',
    touches: /^(push|call|rst) /,
    cpu: (Base) =>
      class extends Base {
        protected override push(value: number): void {
          this.bus.idle(this.sp);
          const above = this.decrementSp();
          this.bus.write(this.decrementSp(), lowByte(value));
          this.bus.write(above, highByte(value));
        }
      },
  },
  {
    name: 'accesses-on-last-cycle',
    kind: 'cpu',
    rule: 'cpu.timing.access-order',
    summary:
      'Memory accesses land at the end of the instruction, and should each have an M-cycle of their own',
    touches: /^(jr|call|ret|add sp)|^jp .*a16|sp\+/,
    cpu: (Base) =>
      class extends Base {
        protected override execute(opcode: number): void {
          if (opcode === PREFIX) super.execute(opcode);
          else runLate(this, opcode, () => super.execute(opcode));
        }
        protected override executePrefixed(opcode: number): void {
          runLate(this, (PREFIX << 8) | opcode, () => super.executePrefixed(opcode));
        }
      },
  },
  {
    name: 'bit-hl-4-cycles',
    kind: 'cpu',
    rule: 'cpu.timing.bit-hl',
    summary: 'BIT n,[HL] takes 4 M-cycles like RES and SET, and should take 3',
    touches: /^bit .*\[hl\]/,
    cpu: (Base) =>
      class extends Base {
        protected override executePrefixed(opcode: number): void {
          super.executePrefixed(opcode);
          if ((opcode & 0xc7) === 0x46) spend(this, 1);
        }
      },
  },
  {
    name: 'branches-cost-the-same',
    kind: 'cpu',
    rule: 'cpu.timing.branch',
    summary: 'A conditional JR, JP, CALL or RET costs as much untaken as taken',
    touches: /^(jr|jp|call|ret) n?[zc]\b/,
    cpu: (Base) =>
      class extends Base {
        protected override execute(opcode: number): void {
          const penalty = BRANCH_PENALTY[opcode & 0xe7];
          super.execute(opcode);
          if (penalty && !this.condition(opcode)) spend(this, penalty);
        }
      },
  },
  {
    name: 'z80-timings',
    kind: 'cpu',
    rule: 'cpu.timing.cycles',
    summary:
      "The cycle counts are the Z80's, so JP, CALL, RET, RST and PUSH are too quick and ADD HL,rr too slow",
    touches: /^(call|ret|rst|push|add hl)\b|^jp .*a16/,
    cpu: (Base) =>
      class extends Base {
        protected override execute(opcode: number): void {
          const isUntakenReturn = (opcode & 0xe7) === 0xc0 && !this.condition(opcode);
          if (isQuickerOnZ80(opcode) && !isUntakenReturn) withoutIdling(this, () => super.execute(opcode));
          else super.execute(opcode);
          if ((opcode & 0xcf) === 0x09) spend(this, 1);
        }
      },
  },
];
