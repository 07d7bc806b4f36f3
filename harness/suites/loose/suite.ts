import { createHash } from 'node:crypto';
import { basename, dirname, join, resolve } from 'node:path';
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { FormatError } from '../../../model/errors.js';
import { conventionsOf } from '../../consoles/facets/test-roms.js';
import { consoleOfRom } from '../../consoles/index.js';
import { InputError } from '../../core/input-error.js';
import { counted } from '../../core/text.js';
import { EmulatorFailure } from '../../emulators/emulator.js';
import { ModuleEmulator } from '../../emulators/module.js';
import { referenceModule } from '../../emulators/reference.js';
import { VERSION } from '../../files/package.js';
import { readPinned, type PinnedFile } from '../../files/pinned.js';
import type { Image } from '../../files/png.js';
import { readJson } from '../../files/read.js';
import { writeAtomically } from '../../files/write.js';
import { cacheFolder } from '../cache.js';
import { runTest } from '../run-test.js';
import { readScreen } from '../signals/screen.js';
import type { RomTest, Suite } from '../suite.js';
import { listLooseRoms, stemOf, type LooseRom } from './files.js';
import { survey, TOLERANCE, type Survey } from './survey.js';

/** How a ROM is to be judged. It is kept in the cache, as finding it takes longer than the test. */
interface Reading extends Survey {
  readonly model: string;
  /** Which of its pictures apply. */
  readonly pictures: string[];
  readonly passes: boolean;
}

export interface LooseOptions {
  /** Leaves out ROMs before any time is spent on them. */
  readonly isWanted?: (suite: string, id: string) => boolean;
  readonly signal?: AbortSignal;
}

const NOT_PASSED = 'The reference does not pass this ROM';
const HOLD_FRAMES = 3;
const LISTED = 5;

/** A suite of a ROM, a folder or a zip. Each ROM is run on the reference, to find its model and its signals. */
export async function looseSuite(
  path: string,
  { isWanted = () => true, signal }: LooseOptions = {},
): Promise<Suite> {
  const roms = listLooseRoms(path);
  if (roms.length === 0) throw new InputError(`${path}: holds no ROM; to run a manifest, give its own path`);
  const name = basename(resolve(path));
  const tests: RomTest[] = [];
  for (const rom of roms.filter(({ id }) => isWanted(name, id))) {
    await yieldToEvents();
    if (signal?.aborted) break;
    tests.push(await toTest(rom));
  }
  const warning = (which: RomTest[], what: string): string[] => {
    const ids =
      which
        .slice(0, LISTED)
        .map(({ id }) => id)
        .join(', ') + (which.length > LISTED ? ', …' : '');
    return which.length > 0 ? [`${path}: ${counted(which.length, 'ROM')} ${what}: ${ids}`] : [];
  };
  const warnings = [
    ...warning(
      tests.filter(({ unavailable }) => unavailable),
      'not understood, and skipped',
    ),
    ...warning(
      tests.filter(({ note }) => note),
      'that the reference does not pass',
    ),
  ];
  return { name, tests, warnings };
}

async function toTest(loose: LooseRom): Promise<RomTest> {
  const { id } = loose;
  let bytes: Uint8Array = new Uint8Array();
  let problem = 'it gave no known signal on the reference, and has no PNG beside it';
  try {
    bytes = loose.read();
    const reading = await remembered(loose, bytes);
    if (reading) return testOf(loose, bytes, reading);
  } catch (error) {
    if (![InputError, FormatError, EmulatorFailure].some((kind) => error instanceof kind)) throw error;
    problem = (error as Error).message;
  }
  const [model] = consoleOfRom(bytes, id).models;
  return {
    id,
    rom: { path: id, bytes: new Uint8Array() },
    model,
    seconds: 0,
    signals: [],
    unavailable: `not understood: ${problem}`,
  };
}

function testOf({ id, pictures: files }: LooseRom, bytes: Uint8Array, reading: Reading): RomTest {
  const { model, pictures, signals, seconds, needs, passes } = reading;
  const images = pictures.map((key) => files.get(key) as PinnedFile);
  const screen = {
    kind: 'screenshot',
    images,
    tolerance: TOLERANCE,
    hold: HOLD_FRAMES,
    afterDrawing: true,
  } as const;
  return {
    id,
    family: id.includes('/') ? id.split('/')[0] : undefined,
    rom: { path: id.replace(/\.gz$/i, ''), bytes },
    model,
    seconds: Math.ceil(1.25 * seconds + 2),
    signals: images.length > 0 ? [screen, ...signals] : signals,
    needs,
    note: passes ? undefined : NOT_PASSED,
  };
}

async function remembered(loose: LooseRom, bytes: Uint8Array): Promise<Reading | null> {
  const hash = createHash('sha256').update(`${VERSION} ${loose.id} `).update(bytes);
  for (const [key, file] of loose.pictures) hash.update(key).update(readPinned(file, 'image'));
  const path = join(cacheFolder(), 'readings', `${hash.digest('hex')}.json`);
  try {
    return readJson(path, 'manifest') as Reading | null;
  } catch {
    const reading = await findReading(loose, bytes);
    try {
      writeAtomically(path, JSON.stringify(reading), { fsync: false });
    } catch {
      // With no cache, it is found again next time.
    }
    return reading;
  }
}

/** The first of the likely models on which the reference passes it, or else the first on which it gives a verdict. */
async function findReading(loose: LooseRom, bytes: Uint8Array): Promise<Reading | null> {
  const system = consoleOfRom(bytes, loose.id);
  const { modelsNamedIn, usualModels } = conventionsOf(system);
  const images = new Map<string, Image>();
  for (const [key, file] of loose.pictures) {
    try {
      images.set(key, readScreen(file, system));
    } catch (error) {
      // A photograph of a console, say.
      if (!(error instanceof InputError)) throw error;
    }
  }
  const named = modelsNamedIn(stemOf(basename(loose.id)));
  const pictured = [...images.keys()].flatMap(modelsNamedIn);
  const usual = [system.defaultModel(bytes), ...usualModels, ...modelsNamedIn(dirname(loose.id))];
  const likely = [...usual.filter((model) => pictured.includes(model)), ...pictured];
  let first: Reading | null = null;
  for (const model of new Set(named.length > 0 ? named : likely.length > 0 ? likely : usual)) {
    const pictures = [...images.keys()].filter((key) => [model, undefined].includes(modelsNamedIn(key)[0]));
    const seen = await survey(
      bytes,
      model,
      pictures.map((key) => images.get(key) as Image),
    );
    if (seen.signals.length + pictures.length === 0) continue;
    const reading = { ...seen, model, pictures, passes: false };
    const { status } = await runTest(new ModuleEmulator(referenceModule()), testOf(loose, bytes, reading));
    if (status === 'pass') return { ...reading, passes: true };
    first ??= reading;
  }
  return first;
}
