import { Mos6502 } from '../../../../model/mos6502/cpu.js';
import { Nes } from '../../../../model/nes/machine.js';
import type { FaultCatalogue } from '../../../core/facets/faults.js';
import { derive, replace } from '../../../core/overrides.js';
import { MOS_6502_FAULTS } from '../../bare6502/faults.js';
import { createMos6502Stepper } from '../../bare6502/mos6502-stepper.js';
import { MOS_6502, NES_6502 } from '../../bare6502/mos6502.js';
import { NES } from '../index.js';
import { NesMachine } from '../machine.js';
import type { Fault, Overrides } from './fault.js';
import { SYSTEM_FAULTS } from './system.js';
import { VIDEO_FAULTS } from './video.js';

export const NES_FAULTS: FaultCatalogue<Fault> = {
  faults: [...MOS_6502_FAULTS, ...SYSTEM_FAULTS, ...VIDEO_FAULTS],
  models: NES.models,
  cpus: [NES_6502.name, MOS_6502.name],
  createMachine: (rom, faults) => new NesMachine(createFaultyNes(rom, faults)),
  createStepper(faults, cpu) {
    const Cpu = derive(Mos6502, 'cpu', faults);
    return createMos6502Stepper((bus) => new Cpu(bus, { decimal: cpu === MOS_6502.name }));
  },
};

function createFaultyNes(rom: Uint8Array, faults: readonly Fault[]): Nes {
  const nes = new Nes(rom, { shortcuts: !faults.some(({ everyDot }) => everyDot) });
  const { cpu, ppu, apu, cartridge, bus } = nes;
  const parts: Record<keyof Overrides, object> = {
    ...{ cpu, cartridge, controller: bus.controllers[0], frameCounter: apu.frameCounter },
    ...{ ppu, scroll: ppu.scroll, picture: ppu.picture, sprites: ppu['sprites'], videoBus: ppu['bus'] },
  };
  for (const [name, part] of Object.entries(parts)) replace(name as keyof Overrides, part, faults);
  for (const fault of faults) fault.attach?.(nes);
  return nes;
}
