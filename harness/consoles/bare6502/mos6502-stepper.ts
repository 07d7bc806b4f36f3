import type { Bus } from '../../../model/mos6502/bus.js';
import type { Mos6502 } from '../../../model/mos6502/cpu.js';
import { FlatMemory } from '../../core/flat-memory.js';
import type { StepRequest, StepResult } from '../../core/vector.js';

/** Runs step requests on a 6502: the reference, or a variant of it. */
export function createMos6502Stepper(createCpu: (bus: Bus) => Mos6502): (request: StepRequest) => StepResult {
  const memory = new FlatMemory();
  const cpu = createCpu(memory);
  return ({ initial, steps }) => {
    memory.load(initial.ram);
    ({ pc: cpu.pc, s: cpu.s, a: cpu.a, x: cpu.x, y: cpu.y, p: cpu.p } = initial);
    cpu.jammed = false;
    for (let step = 0; step < steps; step++) cpu.step();
    const { pc, s, a, x, y, p } = cpu;
    return { final: { pc, s, a, x, y, p, ram: memory.dump() }, cycles: memory.cycles };
  };
}
