import { Mode, type Bus } from '../../../model/sm83/bus.js';
import { Sm83 } from '../../../model/sm83/cpu.js';
import { FlatMemory } from '../../core/flat-memory.js';
import type { CpuState, StepRequest, StepResult } from '../../core/vector.js';

export const IF_ADDRESS = 0xff0f;
export const IE_ADDRESS = 0xffff;

/** In a vector with interrupt state, two bytes of the RAM are IF and IE. Otherwise nothing is ever pending. */
class VectorBus extends FlatMemory implements Bus {
  hasInterrupts = false;

  pendingInterrupts(): number {
    return this.hasInterrupts ? this.bytes[IF_ADDRESS] & this.bytes[IE_ADDRESS] & 0x1f : 0;
  }

  acknowledgeInterrupt(mask: number): void {
    this.bytes[IF_ADDRESS] &= ~mask;
  }

  sleep(mode: Mode): boolean {
    if (mode === Mode.Halted && this.pendingInterrupts() !== 0) return true;
    this.idle();
    return false;
  }

  stop(): Mode {
    return Mode.Stopped;
  }
}

/** Runs step requests on an SM83: the reference, or a variant of it. */
export function createSm83Stepper(
  createCpu: (bus: Bus) => Sm83 = (bus) => new Sm83(bus),
): (request: StepRequest) => StepResult {
  const bus = new VectorBus();
  const cpu = createCpu(bus);
  return ({ initial, steps }) => {
    bus.load(initial.ram);
    bus.hasInterrupts = initial.if !== undefined;
    setState(cpu, initial);
    for (let step = 0; step < steps; step++) cpu.step();
    const final = stateOf(cpu, bus);
    if (bus.hasInterrupts) Object.assign(final, { ie: bus.bytes[IE_ADDRESS], if: bus.bytes[IF_ADDRESS] });
    return { final, cycles: bus.cycles };
  };
}

function setState(cpu: Sm83, state: CpuState): void {
  cpu.pc = state.pc;
  cpu.sp = state.sp;
  cpu.af = (state.a << 8) | state.f;
  cpu.bc = (state.b << 8) | state.c;
  cpu.de = (state.d << 8) | state.e;
  cpu.hl = (state.h << 8) | state.l;
  cpu.ime = state.ime === 1;
  cpu.imePending = state.ei === 1;
  cpu.mode = state.halted === 1 ? Mode.Halted : Mode.Running;
}

function stateOf(cpu: Sm83, bus: VectorBus): CpuState {
  const { pc, sp, a, f, b, c, d, e, h, l } = cpu;
  const ime = cpu.ime ? 1 : 0;
  const ei = cpu.imePending ? 1 : 0;
  const halted = cpu.mode === Mode.Halting || cpu.mode === Mode.Halted ? 1 : 0;
  return { pc, sp, a, f, b, c, d, e, h, l, ime, ei, halted, ram: bus.dump() };
}
