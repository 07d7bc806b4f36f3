import { accessSync } from 'node:fs';
import { resolve } from 'node:path';
import { blamingFile } from '../files/errors.js';
import { packagePath } from '../files/package.js';
import { InputError } from '../core/input-error.js';
import { suggest } from '../core/suggest.js';
import { CliEmulator } from './cli.js';
import { checkFolder, checkProgram, splitCommand } from './command.js';
import { DEFAULT_TIMEOUT_SECONDS, type Emulator, type EmulatorOptions } from './emulator.js';
import { ExecEmulator } from './exec.js';
import { findCore } from './libretro/find.js';
import { ModuleEmulator } from './module.js';
import { referenceModule } from './reference.js';

export const DEFAULT_EMULATOR = 'reference';

interface Adapter {
  /** How a specification of this kind is written. */
  readonly usage: string;
  /** It is mcycle's own model, which needs no process of its own and runs on worker threads. */
  readonly isOurs?: boolean;
  open(argument: string, options: EmulatorOptions & { timeout: number }): Emulator | Promise<Emulator>;
}

const ADAPTERS: Readonly<Record<string, Adapter>> = {
  reference: {
    usage: 'reference',
    isOurs: true,
    open: (_, { engine }) => new ModuleEmulator(referenceModule({ engine })),
  },
  fault: {
    usage: 'fault:NAME',
    isOurs: true,
    open: async (names) => (await import('./faulty.js')).openFaulty(names),
  },
  libretro: {
    usage: 'libretro:NAME|PATH',
    open: (core, options) => host('libretro', findCore(core), options),
  },
  module: { usage: 'module:FILE', open: (file, options) => host('module', file, options) },
  exec: {
    usage: 'exec:COMMAND',
    open(text, { timeout, signal, folder }) {
      const command = splitCommand(text);
      checkProgram(command[0], folder);
      return ExecEmulator.open({ command, folder }, timeout, signal);
    },
  },
  cli: {
    usage: 'cli:TEMPLATE',
    open: (template, { timeout, models, folder }) => new CliEmulator(template, timeout, models, folder),
  },
};

/**
 * Opens the emulator that a specification such as `libretro:mgba` names. Close it when done. Rejects with
 * `InputError` if there is no such emulator, and with `EmulatorFailure` if it dies or hangs as it starts.
 */
export async function openEmulator(spec: string, options: EmulatorOptions = {}): Promise<Emulator> {
  const { adapter, argument } = parseSpec(spec);
  checkFolder(options.folder);
  return adapter.open(argument, { ...options, timeout: options.timeout ?? DEFAULT_TIMEOUT_SECONDS });
}

export function isOurModel(spec: string): boolean {
  return parseSpec(spec).adapter.isOurs ?? false;
}

/** Our model with nothing injected. */
export function isReference(spec: string): boolean {
  return isOurModel(spec) && parseSpec(spec).adapter !== ADAPTERS.fault;
}

export function parseSpec(spec: string): { kind: string; adapter: Adapter; argument: string } {
  const [, kind, argument = ''] = /^([^:]*)(?::(.*))?$/s.exec(spec) as RegExpExecArray;
  if (!Object.hasOwn(ADAPTERS, kind)) {
    const usages = Object.values(ADAPTERS).map(({ usage }) => usage);
    throw new InputError(`unknown emulator "${spec}": ${suggest(spec, usages)}`);
  }
  const adapter = ADAPTERS[kind];
  if (adapter.usage.includes(':') !== (argument.trim() !== '')) {
    throw new InputError(`emulator "${spec}": write it as ${adapter.usage}`);
  }
  return { kind, adapter, argument };
}

function host(
  kind: string,
  path: string,
  { timeout, signal, folder }: Parameters<Adapter['open']>[1],
): Promise<Emulator> {
  const file = resolve(folder ?? '.', path);
  blamingFile(path, () => accessSync(file));
  const command = [process.execPath, packagePath('dist/harness/emulators/host.js'), kind, file];
  return ExecEmulator.open({ command, folder, sideChannel: true }, timeout, signal);
}
