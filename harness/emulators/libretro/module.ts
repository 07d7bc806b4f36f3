import { dirname } from 'node:path';
import type { Image } from '../../files/png.js';
import { InputError } from '../../core/input-error.js';
import { consoleOfModel, CONSOLES } from '../../consoles/index.js';
import type { CoreSetup, LibretroSupport, Console } from '../../core/console.js';
import type { EmulatorModule } from '../module.js';
import { stageRom, type StagedRom } from '../staged-rom.js';
import type { Core, CoreInfo } from './core.js';
import { convertFrame, type RawFrame } from './pixels.js';

/** A libretro core as an emulator module. It runs native code, so only the host process may call this. */
export async function libretroModule(library: string): Promise<EmulatorModule> {
  const { Core, JOYPAD, MEMORY } = await import('./core.js').catch(() => {
    throw new InputError(
      'libretro cores need the optional package koffi, which did not load: npm install koffi',
    );
  });
  let core: Core = new Core(library);
  const { info } = core;
  const setups = CONSOLES.map((system) => setupFor(system, info));
  const models = setups.flatMap((setup) => Object.keys(setup.models));
  if (models.length === 0)
    throw new InputError(`${library}: ${info.name} emulates no system that mcycle tests`);

  let adjust: ((colour: number) => number) | undefined;
  let copy: StagedRom | undefined;
  let latest: { raw?: RawFrame; image?: Image } = {};
  return {
    name: info.name,
    version: info.version,
    models,
    bootSeconds: Math.max(...setups.map((setup) => setup.bootSeconds ?? 0)),
    load(rom, model, path) {
      const system = consoleOfModel(model);
      const { saveRam, systemRam, restoreColour, exposeSaveRam } = system.libretro as LibretroSupport;
      const setup = setupFor(system, info);
      core.unload();
      core = new Core(library);
      adjust = restoreColour && ((colour) => restoreColour(colour, model));
      const game = exposeSaveRam?.(rom) ?? rom;
      copy?.remove();
      copy = info.needsPath ? stageRom({ rom: game, path }) : undefined;
      if (!core.start(game, copy?.path ?? path, dirname(path), { ...setup.options, ...setup.models[model] }))
        throw new Error(`${info.name} refused to load the ROM`);
      core.mapMemory(MEMORY.SAVE_RAM, saveRam.start, saveRam.length);
      core.mapMemory(MEMORY.SYSTEM_RAM, systemRam.start, systemRam.length);
      // Left to itself, a core runs the model that the cartridge asks for.
      if (canSelect(core, setup.models[model]) || system.defaultModel(rom) === model) return undefined;
      return { unsupported: `this core cannot be made to run the ROM as ${model}` };
    },
    runFrame: () => core.run(),
    screen() {
      const raw = core.frame;
      if (raw !== latest.raw) latest = { raw, image: raw && convertFrame(raw, adjust) };
      return latest.image;
    },
    peek: (address) => core.peek(address),
    setButtons(buttons) {
      core.pressed = buttons.map((button) => JOYPAD[button as keyof typeof JOYPAD]);
    },
    reset: () => core.reset(),
  };
}

function setupFor({ libretro, romExtensions }: Console, { name, extensions }: CoreInfo): CoreSetup {
  if (!libretro) return { models: {} };
  const runsSystem = extensions.some((extension) => romExtensions.includes(`.${extension}`));
  const models = Object.fromEntries(runsSystem ? libretro.usualModels.map((model) => [model, {}]) : []);
  return libretro.cores[name.toLowerCase()] ?? { models };
}

function canSelect({ offered }: Core, options: Readonly<Record<string, string>>): boolean {
  const entries = Object.entries(options);
  return entries.length > 0 && entries.every(([key, value]) => offered.get(key)?.includes(value));
}
