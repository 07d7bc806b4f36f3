import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../files/read.js';
import { bundledFolder, SHARED_FOLDER } from './files.js';
import { assembleSnippet, type AssembledRom, type AssemblyOptions } from './index.js';
import { digest, prebuilt, type RomImage } from './prebuilt.js';
import { targetNamed } from '../consoles/facets/assembler.js';

export interface BundledRom {
  /** Its folder in test-roms: `gameboy` or `nes`. */
  readonly system: string;
  /** The source's path below that folder, without `.asm`: `cpu/daa`. */
  readonly id: string;
  /** The first part of the id. */
  readonly family: string;
  readonly title: string;
  readonly model: string;
  /** The ids of the hardware rules that it shows. */
  readonly rules: readonly string[];
  readonly source: string;
  /** Assembled on first use, so listing the ROMs is quick. */
  readonly bytes: Uint8Array;
}

const WIDTH = 160;
const HEIGHT = 144;

const GAME_BOY = 'gameboy';

const includes = new Map<string, Map<string, string>>();
const includeDigests = new Map<string, string>();
const listed = new Map<string, BundledRom[]>();

/** mcycle's own test ROMs for one system, in order of id. */
export function bundledRoms(system = GAME_BOY): BundledRom[] {
  const roms =
    listed.get(system) ??
    readdirSync(bundledFolder(targetNamed(system)), { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.asm'))
      .map((path) => describe(system, path.replaceAll('\\', '/').slice(0, -'.asm'.length)))
      .sort((a, b) => (a.id < b.id ? -1 : 1));
  listed.set(system, roms);
  return [...roms];
}

/** The text of each file that the ROMs include, by the name that they give it. */
export function bundledIncludes(system = GAME_BOY): ReadonlyMap<string, string> {
  const textsIn = (folder: string): [string, string][] =>
    readdirSync(join(folder, 'include')).map((name) => [
      `include/${name}`,
      readText(join(folder, 'include', name)),
    ]);
  const texts =
    includes.get(system) ?? new Map([SHARED_FOLDER, bundledFolder(targetNamed(system))].flatMap(textsIn));
  includes.set(system, texts);
  return texts;
}

/** A bundled ROM with its labels and listing. */
export function assembleBundled(
  { id, source, system = GAME_BOY }: Pick<BundledRom, 'id' | 'source'> & { system?: string },
  defines?: AssemblyOptions['defines'],
): AssembledRom {
  const title = system === GAME_BOY ? 'MCYCLE TEST' : undefined;
  return targetNamed(system).assemble(source, {
    file: `${id}.asm`,
    title,
    defines,
    include: includer(system),
  });
}

/** Only the bytes of a bundled ROM and what it prints, which the build has usually stored. */
export function bundledImage(...[rom, defines]: Parameters<typeof assembleBundled>): RomImage {
  const { id, source, system = GAME_BOY } = rom;
  const shared = includeDigests.get(system) ?? digest([...bundledIncludes(system)].sort().flat());
  includeDigests.set(system, shared);
  return prebuilt([shared, id, source, JSON.stringify(defines ?? {})], () => assembleBundled(rom, defines));
}

/**
 * What a Game Boy ROM on include/test.inc shows when it passes: 160 by 144 shades, from 0 (white) to 3 (black). It is
 * drawn here from the font, with no help from the model.
 */
export function passScreen(): Uint8Array {
  const layout = 'INCLUDE "include/font.inc"\ndb PASS_COLUMN, PASS_ROW';
  const data = assembleSnippet(layout, 0, { include: includer(GAME_BOY) });
  const [column, row] = data.subarray(-2);
  const screen = new Uint8Array(WIDTH * HEIGHT);
  [...'PASSED'].forEach((letter, index) => {
    const glyph = data.subarray(8 * (letter.charCodeAt(0) - ' '.charCodeAt(0)));
    for (let y = 0; y < 8; y++)
      for (let x = 0; x < 8; x++)
        if (glyph[y] & (0x80 >> x)) screen[(8 * row + y) * WIDTH + 8 * (column + index) + x] = 3;
  });
  return screen;
}

function includer(system: string): AssemblyOptions['include'] {
  return (file) => {
    const text = bundledIncludes(system).get(file);
    return text === undefined ? undefined : { file, text };
  };
}

/** A source begins with its title, and lists its rules in a `; Rules:` comment. */
function describe(system: string, id: string): BundledRom {
  const target = targetNamed(system);
  const source = readText(join(bundledFolder(target), `${id}.asm`));
  const field = (name: string): string | undefined =>
    new RegExp(`^; ${name}(.*)`, 'm').exec(source)?.[1].trim();
  let bytes: Uint8Array | undefined;
  return {
    system,
    id,
    family: id.split('/')[0],
    title: field('') ?? id,
    model: target.model,
    rules: field('Rules:')?.split(/\s+/) ?? [],
    source,
    get bytes() {
      return (bytes ??= bundledImage({ system, id, source }).rom);
    },
  };
}
