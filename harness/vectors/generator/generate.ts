import { hex } from '../../../model/bits.js';
import { VECTORS_FORMAT_VERSION } from '../read.js';
import {
  findCell,
  type BusCycle,
  type CpuDescription,
  type CpuState,
  type FileVector,
  type RamCell,
  type StepRequest,
  type StepResult,
} from '../../core/vector.js';
import { Random } from '../../core/random.js';
import type { Scenario } from '../../core/facets/vectors.js';
import { recipeOf } from '../../consoles/facets/vectors.js';

/** The longest instruction, and the opcode after it. */
const CODE_BYTES = 4;

/** Makes vectors for any CPU that has a description. Their expected values come from its reference. */
export class VectorGenerator {
  private readonly step: (request: StepRequest) => StepResult;
  /** The registers that the CPU reports whatever it is asked. */
  private readonly registers: CpuDescription['registers'];

  constructor(
    private readonly cpu: CpuDescription,
    private readonly seed: number,
  ) {
    this.step = cpu.createStepper();
    const blank = this.step({ initial: { ram: [] }, steps: 0 }).final;
    this.registers = cpu.registers.filter(({ name, optional }) => name in blank && !optional);
  }

  /** Single steps from states that favour the edges. */
  forOpcode(opcode: number, count: number): FileVector[] {
    const name = opcodeName(opcode);
    const random = new Random(this.seed, name);
    const vectors: FileVector[] = [];
    while (vectors.length < count) {
      const initial = this.randomState(random);
      const bytes = opcode > 0xff ? [opcode >> 8, opcode & 0xff] : [opcode];
      initial.ram = bytes.map((byte, offset) => [(initial.pc + offset) & 0xffff, byte]);
      recipeOf(this.cpu).adjust?.(initial, opcode);
      const vector = this.complete({ name: `${name} ${vectors.length}`, initial }, random);
      if (!writesToItself(vector)) vectors.push(vector);
    }
    return vectors;
  }

  forScenario(scenario: Scenario, count: number): FileVector[] {
    const random = new Random(this.seed, scenario.name);
    return Array.from({ length: count }, (_, index) =>
      this.complete(scenario.build(index, this.randomState(random), random)),
    );
  }

  /** The reference gives it back with any unused bits as the hardware has them. */
  private randomState(random: Random): CpuState {
    const wanted: CpuState = { ram: [] };
    for (const { name, digits, flags } of this.registers) {
      if (digits === 1 || flags) wanted[name] = random.below(flags ? 0x100 : 2);
      else wanted[name] = digits === 4 ? random.word() : random.byte(wanted.a);
    }
    const { final } = this.step({ initial: wanted, steps: 0 });
    return { ...Object.fromEntries(this.registers.map(({ name }) => [name, final[name]])), ram: [] };
  }

  /** With `random`, gives a value to each byte that is read, one at a time, since it may decide the next address. */
  private complete(start: Omit<FileVector, 'final' | 'cycles'>, random?: Random): FileVector {
    const { initial, steps = 1 } = start;
    const run = (): StepResult => this.step({ initial: withMappedRegisters(this.cpu, initial), steps });
    const firstUnset = ({ cycles }: StepResult): BusCycle | undefined =>
      (cycles as BusCycle[]).find((cycle) => cycle && findCell(initial.ram, cycle[0]) === undefined);
    let result = run();
    for (let cycle; random && (cycle = firstUnset(result)); result = run())
      initial.ram.push([cycle[0], random.byte(initial.a)]);
    // Correct emulators differ in just when they count themselves as halted.
    const isStated = (name: string): boolean =>
      name !== 'halted' && (name in initial || result.final[name] !== 0);
    const final = Object.fromEntries(Object.entries(result.final).filter(([name]) => isStated(name)));
    return { ...start, final: final as CpuState, cycles: result.cycles as BusCycle[] };
  }
}

function withMappedRegisters(cpu: CpuDescription, state: CpuState): CpuState {
  const cells = cpu.registers.flatMap(({ name, address }): RamCell[] =>
    address !== undefined && name in state ? [[address, state[name] as number]] : [],
  );
  return { ...state, ram: [...state.ram, ...cells] };
}

/** Emulators that fetch ahead see such a write at another time, and are not wrong to. */
function writesToItself({ initial, final, cycles }: FileVector): boolean {
  const isCode = (address: number): boolean =>
    ((address - initial.pc) & 0xffff) < CODE_BYTES || address === final.pc;
  return cycles.some((cycle) => cycle?.[2] === 'write' && isCode(cycle[0]));
}

/** As the public sets name their files: `8f`, `cb 46`. */
export function opcodeName(opcode: number): string {
  return (opcode > 0xff ? `${hex(opcode >> 8)} ${hex(opcode & 0xff)}` : hex(opcode)).toLowerCase();
}

/** One vector a line, with cycles spelt as SingleStepTests spells them. */
export function formatVectors(
  cpu: CpuDescription,
  description: string,
  vectors: readonly FileVector[],
): string {
  const spell = (cycle: BusCycle): unknown =>
    cycle && [cycle[0], cycle[1], cycle[2] === 'read' ? 'r-m' : '-wm'];
  const lines = vectors.map((vector) => JSON.stringify({ ...vector, cycles: vector.cycles.map(spell) }));
  const head = JSON.stringify({ formatVersion: VECTORS_FORMAT_VERSION, cpu: cpu.name, description });
  return `${head.slice(0, -1)},"vectors":[\n${lines.join(',\n')}\n]}\n`;
}
