import { GameBoy, type GameBoyOptions } from '../../../../model/gameboy/machine.js';
import { Sm83 } from '../../../../model/sm83/cpu.js';
import { createSm83Stepper } from '../sm83-stepper.js';
import type { StepRequest, StepResult } from '../../../core/vector.js';
import { timelessMemory } from './bus-tricks.js';
import type { Fault, Override, Overrides } from './fault.js';

type Class = new (...parameters: never[]) => object;

/** Each faulty class is made once, so that the engine can optimise it. */
const derived = new WeakMap<Class, Map<unknown, Class>>();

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

/** Changes the class of a part that is already wired in. Fields that a fault adds start undefined. */
function replace(name: keyof Overrides, part: object, faults: readonly Fault[]): void {
  Object.setPrototypeOf(part, derive(part.constructor as Class, name, faults).prototype as object);
}

function derive<Base extends Class>(base: Base, name: keyof Overrides, faults: readonly Fault[]): Base {
  return faults.reduce((Part, fault) => {
    const override = fault[name] as Override<Base> | undefined;
    if (!override) return Part;
    const known = derived.get(Part) ?? new Map<unknown, Class>();
    if (!known.has(override)) derived.set(Part, known.set(override, override(Part)));
    return known.get(override) as Base;
  }, base);
}
