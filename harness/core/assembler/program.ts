import { hex } from '../../../model/bits.js';
import type { Architecture } from './architecture.js';
import { AssemblyError, SourceError, type Place } from './errors.js';
import { splitLines, type Line } from './lexer.js';
import { memoize } from './memo.js';
import { Pass } from './pass.js';
import { Reader, type Files } from './reader.js';
import { placeSections, type SectionRequest } from './sections.js';

export interface AssemblyOptions {
  /** The name of the source in error messages, and `from` for its INCLUDEs. */
  readonly file?: string;
  /** Finds an INCLUDE. The `file` returned names it in errors, and is `from` for its own INCLUDEs. */
  readonly include?: (path: string, from: string) => { file: string; text: string } | undefined;
  readonly includeBinary?: (path: string, from: string) => Uint8Array | undefined;
  /** Further sources. Each has its own names, and shares those that it marks with `::` or EXPORT. */
  readonly linked?: readonly { file: string; text: string }[];
  /** Constants that exist before the first line. */
  readonly defines?: Readonly<Record<string, number>>;
  /** Asked for any name that the source uses and does not define, such as a debugger's labels. */
  readonly lookUp?: (name: string) => number | undefined;
}

export interface Located {
  readonly bank: number;
  readonly address: number;
}

export interface Label extends Located {
  readonly name: string;
}

export interface Program {
  /** The ROM sections, in source order. */
  readonly sections: readonly (Located & { name: string; type: string; bytes: Uint8Array })[];
  /** By bank and address. A local label has its full name, `Parent.local`. */
  readonly labels: readonly Label[];
  /** EQU constants, and the last value of each variable. */
  readonly constants: ReadonlyMap<string, number>;
  /** Each instruction and the line that wrote it. In a macro, `caller` is the line that used it. */
  readonly listing: readonly (Located & Place & { length: number })[];
  /** From WARN, PRINT and PRINTLN. */
  readonly messages: readonly string[];
}

const MAX_PASSES = 12;
const MAX_SOURCE_LENGTH = 8 * 1024 * 1024;

/** Assembles and links one source with all that it includes. Throws `AssemblyError`. */
export function assembleProgram(
  source: string,
  architecture: Architecture,
  options: AssemblyOptions = {},
): Program {
  return runPasses(source, architecture, options);
}

/** Assembles lines that have no SECTION, as if they stood at `address`. */
export function assembleBytes(
  source: string,
  address: number,
  architecture: Architecture,
  options: AssemblyOptions = {},
): Uint8Array {
  const region = { first: 0, last: 0xffff, firstBank: 0, lastBank: 0, rom: true };
  const request = { name: 'snippet', type: 'memory', region, address };
  return runPasses(source, { ...architecture, regions: {} }, options, request).sections[0].bytes;
}

/** Labels in the `.sym` format of RGBDS, which debuggers read. */
export function formatSymbols(labels: readonly Label[]): string {
  return labels.map(({ bank, address, name }) => `${hex(bank)}:${hex(address, 4)} ${name}\n`).join('');
}

/** A pass takes forward references from the one before, so passes repeat until those were all right. */
function runPasses(
  source: string,
  architecture: Architecture,
  options: AssemblyOptions,
  initialSection?: SectionRequest,
): Program {
  const { file = 'source', defines = {} } = options;
  const files = cachedFiles(options);
  const sources = [{ file, text: source }, ...(options.linked ?? [])];
  let previous: Pass | undefined;
  for (let count = 0; count < MAX_PASSES; count++) {
    const pass = new Pass(architecture, previous, options.lookUp);
    try {
      for (const { file, text } of sources) {
        pass.beginSource(file);
        for (const [name, value] of Object.entries(defines))
          pass.symbols.define(name, { kind: 'constant', value });
        if (initialSection) pass.output.open(initialSection, pass.place);
        new Reader(pass, files).read(limitedLines(text), { file, depth: 0 });
        pass.endSource();
      }
    } catch (error) {
      throw error instanceof SourceError ? new AssemblyError(pass.place, error.message) : error;
    }
    const misfit = placeSections([...pass.output.sections.values()]);
    if (pass.isSettled()) {
      const problem = misfit ?? pass.firstComplaint;
      if (problem) throw problem;
      return toProgram(pass);
    }
    previous = pass;
  }
  throw new AssemblyError(
    { file, line: 1 },
    'addresses never settle: some size depends on a label that it moves',
  );
}

const limitedLines = memoize((source): Line[] => {
  if (source.length > MAX_SOURCE_LENGTH) throw new SourceError('a source file is limited to 8 MiB');
  return splitLines(source);
});

function cachedFiles({ include, includeBinary }: AssemblyOptions): Files {
  const cache = new Map<string, ReturnType<Files['lines']>>();
  const missing = (path: string): never => {
    throw new SourceError(`cannot find "${path}"`);
  };
  return {
    lines(path, from) {
      const key = `${from}\n${path}`;
      let entry = cache.get(key);
      if (!entry) {
        const { file, text } = include?.(path, from) ?? missing(path);
        cache.set(key, (entry = { file, lines: limitedLines(text) }));
      }
      return entry;
    },
    bytes: (path, from) => includeBinary?.(path, from) ?? missing(path),
  };
}

function toProgram(pass: Pass): Program {
  const labels: Label[] = [];
  const constants = new Map<string, number>();
  for (const [name, definition] of pass.units.flatMap(({ definitions }) => [...definitions])) {
    if ('value' in definition) constants.set(name, definition.value);
    if (definition.kind === 'label' && name[0] !== ':')
      labels.push({
        name,
        bank: definition.section.bank,
        address: definition.section.address + definition.offset,
      });
  }
  return {
    sections: [...pass.output.sections.values()]
      .filter(({ request }) => request.region.rom)
      .map(({ request: { name, type }, bank, address, bytes }) => ({
        name,
        type,
        bank,
        address,
        bytes: new Uint8Array(bytes),
      })),
    labels: labels.sort((a, b) => a.bank - b.bank || a.address - b.address),
    constants,
    listing: pass.output.instructions.map(({ place: { file, line, caller }, section, offset, length }) => ({
      bank: section.bank,
      address: section.address + offset,
      length,
      file,
      line,
      ...(caller && { caller }),
    })),
    messages: pass.messages,
  };
}
