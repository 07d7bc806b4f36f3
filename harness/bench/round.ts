/** One timed run, in a process of its own so that it starts cold and its memory is its own: `node round.js JOB`. */
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { BlockStatistics } from '../../model/index.js';
import { type Emulator, EmulatorFailure } from '../emulators/emulator.js';
import { findCore } from '../emulators/libretro/find.js';
import { loadModule } from '../emulators/load-module.js';
import { ModuleEmulator } from '../emulators/module.js';
import { isOurModel, openEmulator, parseSpec } from '../emulators/open.js';
import { referenceModule } from '../emulators/reference.js';
import { messageOf } from '../files/errors.js';
import { encodePng, type Image } from '../files/png.js';
import { InputError } from '../core/input-error.js';
import type { Engine } from '../core/engines.js';
import { consoleOfModel } from '../consoles/index.js';
import type { Machine } from '../core/machine.js';

const SAMPLE_RATE = 48_000;
const HOTTEST_BLOCKS = 5;

export type Contender = { readonly spec: string } | { readonly engine: Engine; readonly audio: boolean };

export interface Job {
  readonly contender: Contender;
  readonly rom: string;
  readonly model: string;
  readonly frames: number;
  readonly settledBy: number;
  /** The file for the `Round`; foreign code may print anything on stdout. */
  readonly output: string;
}

export interface Measurement {
  readonly name: string;
  readonly version?: string;
  /** In multiples of real time. */
  readonly speed: number;
  /** Of the whole process, Node included. Unknown for an emulator that runs in another. */
  readonly peakBytes?: number;
  /** The last picture, as a PNG in base64. */
  readonly screen?: string;
  readonly hottestBlocks?: readonly BlockStatistics[];
}

export type Round =
  Measurement | { readonly skipped: string } | { readonly failed: string } | { readonly badInput: string };

let machine: Machine | undefined;

async function open(contender: Contender): Promise<{ emulator: Emulator; inProcess: boolean }> {
  if ('spec' in contender) {
    const { kind, argument } = parseSpec(contender.spec);
    if (kind !== 'module' && kind !== 'libretro') {
      return {
        emulator: await openEmulator(contender.spec, { timeout: 86_400 }),
        inProcess: isOurModel(contender.spec),
      };
    }
    const module = await loadModule(kind, resolve(kind === 'libretro' ? findCore(argument) : argument));
    return { emulator: new ModuleEmulator(module), inProcess: true };
  }
  const { engine, audio } = contender;
  const module = referenceModule({
    createMachine: (system, rom, model) =>
      (machine = system.createMachine(rom, { model, engine, sampleRate: audio ? SAMPLE_RATE : undefined })),
  });
  const runFrame = (): void => {
    machine?.runFrame();
    if (audio) machine?.takeSamples();
  };
  return { emulator: new ModuleEmulator({ ...module, runFrame }), inProcess: true };
}

async function measure({ contender, rom, model, frames, settledBy }: Job): Promise<Round> {
  const { emulator, inProcess } = await open(contender);
  const { name, version, capabilities } = emulator;
  const { framesPerSecond } = consoleOfModel(model);
  let screen: Image | undefined;
  let passed = 0;
  // An emulator that cannot be paused runs all its frames at once, and is timed over them all.
  const runTo = async (frame: number): Promise<void> => {
    while (passed < frame) {
      const seen = await emulator.run({ frames: frame - passed, screen: true });
      passed += seen.frames;
      screen = seen.screen ?? screen;
    }
  };
  try {
    if (!capabilities.models.includes(model)) return { skipped: `it does not emulate ${model}` };
    const last = Math.max(frames, settledBy + Math.ceil(capabilities.bootSeconds * framesPerSecond));
    await emulator.load({ rom: readFileSync(rom), path: rom, model, frames: last });
    const start = performance.now();
    await runTo(frames);
    const speed = passed / framesPerSecond / ((performance.now() - start) / 1000);
    const hottestBlocks = machine?.hottestBlocks?.(HOTTEST_BLOCKS);
    await runTo(last);
    const peakBytes = inProcess ? process.resourceUsage().maxRSS * 1024 : undefined;
    return {
      name,
      version,
      speed,
      peakBytes,
      screen: screen && encodePng(screen).toString('base64'),
      hottestBlocks,
    };
  } finally {
    await emulator.close();
  }
}

function describe(error: unknown): Round {
  if (error instanceof InputError) return { badInput: error.message };
  return error instanceof EmulatorFailure && error.status === 'skip'
    ? { skipped: error.message }
    : { failed: messageOf(error) };
}

const job = JSON.parse(process.argv[2]) as Job;
writeFileSync(job.output, JSON.stringify(await measure(job).catch(describe)));
process.exit();
