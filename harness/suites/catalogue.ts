import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packagePath } from '../files/package.js';
import { readJson } from '../files/read.js';
import { InputError } from '../core/input-error.js';
import { suggest } from '../core/suggest.js';
import { isLoose } from './loose/files.js';
import type { LooseOptions } from './loose/suite.js';
import { readManifest } from './manifest.js';
import type { Suite } from './suite.js';

const MANIFESTS = packagePath('test-roms', 'suites');

/** Pins the files of the Shootout's published results. It is fetched like a suite, and never run. */
export const PUBLISHED_MANIFEST = packagePath('test-roms', 'published.json');

/** A suite of thousands of tests is a gzipped manifest, beside a summary that says all that a listing needs. */
const LARGE_MANIFESTS = join(MANIFESTS, 'large');

function namesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .map((file) => basename(file, '.json'))
    .sort();
}

/** Its manifest is read only when its tests are asked for. */
function largeSuite(name: string): Suite {
  const summary = readJson(join(LARGE_MANIFESTS, `${name}.json`), 'manifest') as Omit<Suite, 'tests'>;
  let tests: Suite['tests'] | undefined;
  return {
    ...summary,
    get tests() {
      return (tests ??= readManifest(join(LARGE_MANIFESTS, `${name}.json.gz`), name).tests);
    },
  };
}

/** The built-in suites by name: our own ROMs and vectors, then every manifest in test-roms/suites. */
function loaders(): Map<string, () => Promise<Suite>> {
  return new Map([
    ['bundled', async () => (await import('./bundled.js')).bundledSuite()],
    ['bundled-nes', async () => (await import('./bundled.js')).bundledNesSuite()],
    ['bundled-vectors', async () => (await import('./bundled-vectors.js')).bundledVectorSuite()],
    ['bundled-6502', async () => (await import('./bundled-vectors.js')).bundled6502Suite()],
    ...namesIn(MANIFESTS).map(
      (name) => [name, async () => readManifest(join(MANIFESTS, `${name}.json`), name)] as const,
    ),
    ...namesIn(LARGE_MANIFESTS).map((name) => [name, async () => largeSuite(name)] as const),
  ]);
}

export function isBuiltIn(name: string): boolean {
  return loaders().has(name);
}

export function builtInSuites(): Promise<Suite[]> {
  return Promise.all([...loaders().values()].map((load) => load()));
}

/**
 * Finds suites by name, by the name of a family of public tests (`blargg`), or by the path of a manifest,
 * a ROM, a folder or a zip.
 * A family gives the part of each suite that has it, unless `whole` is set.
 */
export async function findSuites(
  names: readonly string[],
  { whole = false, ...options }: LooseOptions & { whole?: boolean } = {},
): Promise<Suite[]> {
  const builtIn = loaders();
  const loaded = new Map<string, Suite>();
  const load = async (name: string): Promise<Suite> => {
    const given = async (): Promise<Suite> =>
      isLoose(name) ? (await import('./loose/suite.js')).looseSuite(name, options) : readManifest(name);
    const suite = loaded.get(name) ?? (await (builtIn.get(name) ?? given)());
    loaded.set(name, suite);
    return suite;
  };
  const wanted = new Map<Suite, Set<string> | 'all'>();
  for (const name of names) {
    if (builtIn.has(name) || isManifestPath(name)) {
      wanted.set(await load(name), 'all');
      continue;
    }
    const publicSuites = (await Promise.all([...builtIn.keys()].map(load))).filter((suite) => suite.source);
    const owners = publicSuites.filter((suite) => familiesOf(suite).includes(name));
    // A folder named like a family, such as `blargg`, has to be given as `./blargg`.
    if (owners.length === 0 && isLoose(name)) wanted.set(await load(name), 'all');
    else if (owners.length === 0) {
      const known = [...new Set([...builtIn.keys(), ...publicSuites.flatMap(familiesOf)])];
      throw new InputError(`${name}: no such suite or manifest: ${suggest(name, known)}`);
    }
    for (const suite of owners) {
      const families = wanted.get(suite) ?? new Set();
      wanted.set(suite, whole || families === 'all' ? 'all' : families.add(name));
    }
  }
  return [...wanted].map(([suite, families]) =>
    families === 'all'
      ? suite
      : { ...suite, tests: suite.tests.filter(({ family = '' }) => families.has(family)) },
  );
}

/** A large suite has none. */
export function familiesOf(suite: Suite): string[] {
  if (suite.size !== undefined) return [];
  return [...new Set(suite.tests.flatMap(({ family }) => family ?? []))];
}

function isManifestPath(name: string): boolean {
  return /[/\\]|\.json(\.gz)?$/i.test(name) || (existsSync(name) && statSync(name).isFile());
}
