import { GameBoy, type GameBoyOptions } from '../../../../model/gameboy/machine.js';
import { Sm83 } from '../../../../model/sm83/cpu.js';
import { createSm83Stepper } from '../sm83-stepper.js';
import type { StepRequest, StepResult } from '../../../core/vector.js';
import { timelessMemory } from './bus-tricks.js';
import { derive, replace } from '../../../core/overrides.js';
import type { Fault, Overrides } from './fault.js';

export function createFaultyStepper(faults: readonly Fault[]): (request: StepRequest) => StepResult {
  let cpu!: Sm83;
  const step = createSm83Stepper((bus) => (cpu = new (derive(Sm83, 'cpu', faults))(bus)));
  replace('alu', cpu.alu, faults);
  const fresh = { ...cpu };
  return (request) => {
    // A fault's own latches must not carry over from one request to the next.
    Object.assign(cpu, fresh);
    return step(request);
  };
}

export function createFaultyGameBoy(
  rom: Uint8Array,
  faults: readonly Fault[],
  options?: GameBoyOptions,
): GameBoy {
  const gameBoy = new GameBoy(rom, options);
  const { cpu, hardware } = gameBoy;
  const { interrupts, timer, workRam, cartridge, ppu } = hardware;
  const parts: Record<keyof Overrides, object> = {
    ...{ cpu, alu: cpu.alu, interrupts, timer, workRam, cartridge, mapper: cartridge.mapper },
    ...{ ppu, stat: ppu.stat, scan: ppu.scan, window: ppu.window },
  };
  for (const [name, part] of Object.entries(parts)) replace(name as keyof Overrides, part, faults);
  timelessMemory.set(cpu, gameBoy.memory);
  for (const fault of faults) fault.attach?.(gameBoy);
  return gameBoy;
}
