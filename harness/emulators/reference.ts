import { VERSION } from '../files/package.js';
import type { Engine } from '../core/engines.js';
import { CPUS, MODELS, consoleOfModel } from '../consoles/index.js';
import type { Console } from '../core/console.js';
import type { Machine } from '../core/machine.js';
import type { CpuDescription, Stepper } from '../core/vector.js';
import type { EmulatorModule } from './module.js';

/** How a variant of the reference, such as one with an injected fault, builds its parts. */
export interface ReferenceParts {
  readonly name?: string;
  readonly engine?: Engine;
  createStepper?(cpu: CpuDescription): Stepper;
  createMachine?(system: Console, rom: Uint8Array, model: string): Machine;
}

/** The reference model of every system, behind the same interface as anybody's emulator. */
export function referenceModule({
  name = 'mcycle',
  engine,
  createStepper = (cpu) => cpu.createStepper(),
  createMachine = (system, rom, model) => system.createMachine(rom, { model, engine }),
}: ReferenceParts = {}): EmulatorModule {
  const steppers = new Map(CPUS.map((cpu) => [cpu.name, createStepper(cpu)]));
  let system: Console;
  let machine: Machine;
  return {
    name,
    version: VERSION,
    cpus: [...steppers.keys()],
    level: 'bus',
    interrupts: true,
    step: (request, cpu) => (steppers.get(cpu) as Stepper)(request),
    models: MODELS,
    load(rom, model) {
      system = consoleOfModel(model);
      machine = createMachine(system, rom, model);
    },
    link: (rom, model) => machine.link?.(createMachine(system, rom, model)),
    runFrame: () => machine.runFrame(),
    screen: () => machine.screen(),
    peek: (address) => machine.peek(address),
    takeSerial: () => machine.takeSerial?.() ?? [],
    takeBreakpoints: () => machine.takeBreakpoints?.() ?? [],
    registers: () => Object.fromEntries(machine.registers.map(({ name, get }) => [name, get()])),
    setButtons: (buttons) =>
      machine.setButtons(buttons.reduce((mask, button) => mask | (1 << system.buttons.indexOf(button)), 0)),
    reset: () => machine.reset?.(),
  };
}
