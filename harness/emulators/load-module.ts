import { pathToFileURL } from 'node:url';
import { messageOf } from '../files/errors.js';
import { InputError } from '../core/input-error.js';
import type { EmulatorModule } from './module.js';

async function importModule(path: string): Promise<EmulatorModule> {
  let module: EmulatorModule;
  try {
    const exports = await import(pathToFileURL(path).href);
    const exported = exports.default ?? exports;
    module = await (typeof exported === 'function' ? exported() : exported);
  } catch (error) {
    throw new InputError(`${path}: cannot be loaded: ${messageOf(error)}`);
  }
  if (module?.step || (module?.load && module.runFrame)) return module;
  throw new InputError(`${path}: exports neither step nor load and runFrame (see docs/adapters.md)`);
}

/** Loads the code of a `module:` or `libretro:` emulator. Only a child process may call this. */
export async function loadModule(kind: string, path: string): Promise<EmulatorModule> {
  return kind === 'module' ? importModule(path) : (await import('./libretro/module.js')).libretroModule(path);
}
