import type { AssemblyOptions, Label } from '../assembler/index.js';
import { assemblerOf, systemNamed, SYSTEMS } from '../consoles/facets/debugger.js';
import { InputError } from '../core/input-error.js';

/** The text of each file below test-roms, by its path there: `gameboy/halt/bug.asm`. */
export type Library = Readonly<Record<string, string>>;

export interface Example {
  readonly system: string;
  readonly id: string;
  readonly title: string;
}

export interface BuiltProgram {
  readonly rom: Uint8Array;
  readonly labels: readonly Label[];
  readonly messages: readonly string[];
}

/** What errors call a typed program. */
export const TYPED_FILE = 'program.asm';

/** The sources in each system's own folder. */
export function examplesOf(library: Library): Example[] {
  return Object.keys(library)
    .sort()
    .flatMap((path) => {
      const [, system, id] = /^([^/]+)\/(.*)\.asm$/.exec(path) ?? [];
      return SYSTEMS.some(({ info }) => info.name === system)
        ? [{ system, id, title: /^; (.*)/.exec(library[path])?.[1].trim() ?? id }]
        : [];
    });
}

export function exampleSource(library: Library, system: string, id: string): string {
  const source = library[`${system}/${id}.asm`];
  if (source === undefined) throw new InputError(`there is no bundled ROM called "${id}"`);
  return source;
}

/** A source with no SECTION of its own, or from an include, is bare instructions: it is given a header and a last loop. */
export function buildProgram(library: Library, systemName: string, source: string): BuiltProgram {
  const assembler = assemblerOf(systemNamed(systemName));
  const include: AssemblyOptions['include'] = (file) => {
    const text = file === TYPED_FILE ? source : (library[`${systemName}/${file}`] ?? library[file]);
    return text === undefined ? undefined : { file, text };
  };
  const isWhole = /^\s*(SECTION|INCLUDE)\b/im.test(source) || assembler.frame === undefined;
  return assembler.rom(isWhole ? source : (assembler.frame as string), {
    file: isWhole ? TYPED_FILE : 'frame',
    include,
  });
}
