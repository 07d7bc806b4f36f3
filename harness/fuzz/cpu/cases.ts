import fc, { type Arbitrary } from 'fast-check';
import {
  findCell,
  peekOf,
  type BusCycle,
  type CpuDescription,
  type CpuState,
  type RamCell,
  type Registers,
  type StepRequest,
  type Vector,
} from '../../core/vector.js';
import { edgeByte, fewerBits, replacing, weighted } from '../../core/facets/fuzz-values.js';
import type { CpuGenerator, CpuStep } from '../../core/facets/fuzz-cpu.js';

const MAX_STEPS = 5;
const DATA_BYTES = 6;
/** The longest instruction of any CPU. */
const INSTRUCTION_BYTES = 3;

/** A vector whose every step is defined, with what the reference did. */
export interface CpuCase extends Vector {
  readonly trail: readonly CpuStep[];
}

/** Makes and shrinks the cases of one CPU. */
export class CpuCases {
  private readonly run: ReturnType<CpuDescription['createStepper']>;
  private readonly mapped: readonly [string, number][];

  constructor(
    private readonly cpu: CpuDescription,
    private readonly generator: CpuGenerator,
  ) {
    this.run = cpu.createStepper();
    this.mapped = Object.entries(generator.mapped ?? {});
  }

  arbitrary(interrupts: boolean): Arbitrary<CpuCase> {
    const { instruction } = this.generator;
    const program = weighted(
      [1, fc.tuple(instruction)],
      [1, fc.array(instruction, { minLength: 2, maxLength: MAX_STEPS })],
    );
    const data = fc.array(edgeByte, { minLength: DATA_BYTES, maxLength: DATA_BYTES });
    return fc
      .tuple(this.generator.registers(interrupts), program, data)
      .map((parts) => this.layOut(...parts))
      .filter((subject) => subject !== undefined);
  }

  /** Every run of consecutive steps, starting from the reference's state at that point. */
  cuts({ trail, initial }: CpuCase): CpuCase[] {
    const requests: StepRequest[] = [];
    for (let steps = 1; steps < trail.length; steps++) {
      for (const { before } of trail.slice(0, trail.length - steps + 1))
        requests.push({ initial: before, steps });
    }
    const { interruptState = [] } = this.generator;
    if (interruptState.some((name) => name in initial)) {
      const kept = Object.entries(initial).filter(([name]) => !interruptState.includes(name));
      requests.push({ initial: Object.fromEntries(kept) as CpuState, steps: trail.length });
    }
    return requests.flatMap((request) => this.complete(request) ?? []);
  }

  simplifications({ initial, steps }: CpuCase): CpuCase[] {
    const { plain } = this.generator;
    const { ram, ...registers } = initial;
    const states: CpuState[] = [];
    if (initial.pc !== plain.pc) {
      for (let size = 1; size <= steps * INSTRUCTION_BYTES; size++)
        states.push(moveCode(initial, plain.pc, size));
    }
    for (const [name, value] of Object.entries(registers)) {
      const values = name in plain ? (value === plain[name] ? [] : [plain[name]]) : fewerBits(value);
      states.push(...values.map((plainer) => ({ ...initial, [name]: plainer })));
    }
    ram.forEach(([address, value], i) => {
      if (this.mapped.some(([name, at]) => at === address && name in initial)) return;
      states.push(
        ...fewerBits(value).map((byte) => ({ ...initial, ram: replacing<RamCell>(ram, i, [address, byte]) })),
      );
    });
    return states.flatMap((state) => this.complete({ initial: state, steps }) ?? []);
  }

  /** Puts each instruction wherever the one before leaves PC, and data wherever the reference reads. */
  private layOut(
    registers: Registers,
    program: readonly (readonly number[])[],
    data: readonly number[],
  ): CpuCase | undefined {
    const initial = this.withMappedCells({ ...registers, ram: [] });
    const { ram } = initial;
    const isFree = (address: number): boolean => findCell(ram, address) === undefined;
    let state = initial;
    for (const [index, bytes] of program.entries()) {
      bytes.forEach((byte, i) => {
        const address = (state.pc + i) & 0xffff;
        if (isFree(address)) ram.push([address, byte]);
      });
      for (;;) {
        const { final, cycles } = this.run({ initial, steps: index + 1 });
        const free = (cycles as BusCycle[]).find((cycle) => cycle !== null && isFree(cycle[0]));
        state = final;
        if (!free) break;
        ram.push([free[0], data[ram.length % data.length]]);
      }
    }
    for (let steps = program.length; steps > 0; steps--) {
      const subject = this.complete({ initial, steps });
      if (subject) return subject;
    }
    return undefined;
  }

  /** Runs the reference and lists exactly the memory that matters. Undefined if any step is not defined. */
  private complete({ initial: given, steps }: StepRequest): CpuCase | undefined {
    const { cpu, generator } = this;
    const start = this.withMappedCells(given);
    const touched = (this.run({ initial: start, steps }).cycles as BusCycle[]).flatMap(
      (each) => each?.[0] ?? [],
    );
    const ram = [...new Set(touched)].map((address): RamCell => [address, peekOf(start)(address)]);
    const initial = this.withMappedCells({ ...start, ram });
    const needsInterrupts = generator.interruptState?.some((name) => name in initial) ?? false;

    const trail: CpuStep[] = [];
    for (let before = initial; ;) {
      const pause = generator.pause?.(before);
      const opcode = pause ? undefined : cpu.opcodeAt(peekOf(before), before.pc);
      const step = { before, opcode, pause };
      trail.push(step);
      const { final, cycles } = this.run({ initial, steps: trail.length });
      if (!generator.isDefined(step, final, trail.length === steps)) return undefined;
      if (trail.length === steps) {
        return { name: '', steps, initial, final, cycles: cycles as BusCycle[], needsInterrupts, trail };
      }
      before = Object.fromEntries(Object.keys(initial).map((name) => [name, final[name]])) as CpuState;
    }
  }

  private withMappedCells(state: CpuState): CpuState {
    const cells = this.mapped.flatMap(([name, at]): RamCell[] => (name in state ? [[at, state[name]]] : []));
    const others = state.ram.filter(([address]) => findCell(cells, address) === undefined);
    return { ...state, ram: [...others, ...cells] };
  }
}

/** Moves PC and the `size` bytes there. */
function moveCode(state: CpuState, pc: number, size: number): CpuState {
  const isIn = (address: number, start: number): boolean => ((address - start) & 0xffff) < size;
  const code = Array.from({ length: size }, (_, i): RamCell => [
    pc + i,
    peekOf(state)((state.pc + i) & 0xffff),
  ]);
  return { ...state, pc, ram: [...code, ...state.ram.filter(([address]) => !isIn(address, pc))] };
}
