import type { Row, TraceDescription } from '../../core/facets/trace.js';
import type { Machine } from '../../core/machine.js';
import { type BusCycle, type CpuState, findCell, type RamCell, type Stepper } from '../../core/vector.js';

/** An operand, a pointer and the byte that it points to. */
const MOST_INDIRECTIONS = 4;

/** Tries one instruction on a spare CPU, to see what it would do with other bytes, and leaves the machine alone. */
export class Rehearsal {
  private readonly step: Stepper;
  private readonly registers: { name: string; field: number; bits: number }[];

  constructor(
    { system, fields }: TraceDescription,
    private readonly machine: Machine,
  ) {
    this.step = system.cpus[0].createStepper();
    this.registers = fields.flatMap(({ register, flags }, field) => {
      // Bits of the flags that have no flip-flop are spelt as a log likes.
      const bits = flags
        ? parseInt(flags.padEnd(8, '-').replace(/\w/g, '1').replaceAll('-', '0'), 2)
        : 0xffff;
      return register ? [{ name: register, field, bits }] : [];
    });
  }

  /** The state to start from: the registers of `row`, `cells`, and whatever else the instruction reads. */
  prepare(row: Row, cells: RamCell[] = []): CpuState {
    const initial: CpuState = { ram: cells };
    for (const { name, field } of this.registers) initial[name] = row[field];
    for (let round = 0; round < MOST_INDIRECTIONS; round++) {
      const { length } = initial.ram;
      for (const cycle of this.step({ initial, steps: 1 }).cycles as BusCycle[]) {
        if (cycle?.[2] === 'read' && findCell(initial.ram, cycle[0]) === undefined)
          initial.ram = [...initial.ram, [cycle[0], this.machine.peek(cycle[0])]];
      }
      if (initial.ram.length === length) break;
    }
    return initial;
  }

  /** Whether the instruction gives the registers of `mask` the values in `found`, but for the flags in `ignored`. */
  gives(initial: CpuState, found: Row, mask: number, ignored = 0): boolean {
    const { final } = this.step({ initial, steps: 1 });
    return this.registers.every(
      ({ name, field, bits }) =>
        !(mask & (1 << field)) ||
        ((final[name] ^ found[field]) & (bits > 0xff ? bits : bits & ~ignored)) === 0,
    );
  }
}
