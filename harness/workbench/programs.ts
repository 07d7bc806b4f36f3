import type { AssemblyOptions, Label } from '../assembler/index.js';
import { assemblerOf, debugSupportOf, DEBUG_SUPPORT } from '../consoles/facets/debugger.js';
import type { Place } from '../core/assembler/errors.js';
import type { Located } from '../core/assembler/program.js';
import { decodeText } from '../files/text.js';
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
  /** The instructions that the source itself wrote, or had a macro write. */
  readonly lines: readonly SourceLine[];
}

export interface SourceLine extends Located {
  readonly line: number;
}

/** A file that was opened along with a source. */
export interface Companion {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly isSource: boolean;
}

/** What errors call a typed program. */
export const TYPED_FILE = 'program.asm';

/** The sources in each system's own folder. */
export function examplesOf(library: Library): Example[] {
  return Object.keys(library)
    .sort()
    .flatMap((path) => {
      const [, system, id] = /^([^/]+)\/(.*)\.asm$/.exec(path) ?? [];
      return DEBUG_SUPPORT.some(({ info }) => info.name === system)
        ? [{ system, id, title: /^; (.*)/.exec(library[path])?.[1].trim() ?? id }]
        : [];
    });
}

export function exampleSource(library: Library, system: string, id: string): string {
  const source = library[`${system}/${id}.asm`];
  if (source === undefined) throw new InputError(`there is no bundled ROM called "${id}"`);
  return source;
}

/**
 * A source with no SECTION of its own, or from an include, is bare instructions: it is given a header and a
 * last loop. Of the `companions`, those sources that nothing includes are linked with it.
 */
export function buildProgram(
  library: Library,
  systemName: string,
  source: string,
  companions: readonly Companion[] = [],
): BuiltProgram {
  const assembler = assemblerOf(debugSupportOf(systemName));
  const includeBinary = (path: string): Uint8Array | undefined =>
    companions.find(({ name }) => name === baseName(path))?.bytes;
  const include: AssemblyOptions['include'] = (file) => {
    const own = includeBinary(file);
    const bundled = library[`${systemName}/${file}`] ?? library[file];
    const text = file === TYPED_FILE ? source : own ? decodeText(own) : bundled;
    return text === undefined ? undefined : { file, text };
  };
  const others = companions.flatMap(({ name, isSource }) => (isSource && include(name, '')) || []);
  const included = [source, ...others.map(({ text }) => text)].flatMap(includedNames);
  const isWhole = /^\s*(SECTION|INCLUDE)\b/im.test(source) || assembler.frame === undefined;
  const { rom, labels, messages, listing } = assembler.rom(isWhole ? source : (assembler.frame as string), {
    file: isWhole ? TYPED_FILE : 'frame',
    linked: others.filter(({ file }) => !included.includes(file)),
    include,
    includeBinary,
  });
  const lines = listing.flatMap((entry) => {
    let place: Place | undefined = entry;
    while (place && place.file !== TYPED_FILE) place = place.caller;
    return place ? [{ bank: entry.bank, address: entry.address, line: place.line }] : [];
  });
  return { rom, labels, messages, lines };
}

/** The line of the instruction at an address. The bank matters only if several have one there. */
export function lineAt(lines: readonly SourceLine[], address: number, bank: number): number | undefined {
  const found = lines.filter((each) => each.address === address);
  return (found.length === 1 ? found[0] : found.find((each) => each.bank === bank))?.line;
}

/** Of sources that were opened together, the one that holds the cartridge's entry or vectors. */
export function mainSource(texts: readonly string[]): number {
  return Math.max(
    0,
    texts.findIndex((text) => /^\s*SECTION\b.*\[\s*(\$|0x)0*(100|FFF[AC])\s*\]/im.test(text)),
  );
}

function includedNames(text: string): string[] {
  return Array.from(text.matchAll(/^[^;\n]*\bINCLUDE\s+"([^"]+)"/gim), ([, path]) => baseName(path));
}

/** A browser tells a page no folders. */
function baseName(path: string): string {
  return path.replace(/^.*[/\\]/, '');
}
