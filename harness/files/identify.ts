/** Says what a file is, for the command line and the workbench alike. Nothing here needs Node. */
import { CONSOLES } from '../consoles/index.js';
import type { Console } from '../core/console.js';
import { InputError } from '../core/input-error.js';
import { gunzip, isGzip, isZip, listZip, readZip } from './archive.js';
import { describeSignature, readableText } from './formats.js';
import { LIMITS, overLimit, type FileKind } from './limits.js';

export interface IdentifiedFile {
  /** `binary` has no marks at all: it may still be a ROM, if the user says for which model. */
  readonly kind: 'rom' | 'source' | 'include' | 'labels' | 'save' | 'snapshot' | 'binary' | 'other';
  /** As in "NAME is a PNG image". */
  readonly description: string;
  /** Those of the file inside, if this one was zipped or gzipped. */
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly system?: Console;
}

type Verdict = Omit<IdentifiedFile, 'name' | 'bytes'>;

/** Files with no signature, which only their names tell apart. */
const BY_NAME: readonly (readonly [RegExp, IdentifiedFile['kind'], FileKind, string])[] = [
  [/\.(asm|s|z80|sm83)$/i, 'source', 'text', 'assembly source; `mcycle assemble` makes a ROM of it'],
  [/\.inc$/i, 'include', 'text', 'an include file for assembly source'],
  [/\.(sym|dbg|mlb|nl|lbl|labels|fns|noi)$/i, 'labels', 'text', 'a file of labels'],
  [/\.(sav|srm)$/i, 'save', 'save', 'a battery save'],
  [/\.(json|state)$/i, 'snapshot', 'snapshot', 'a snapshot or other JSON'],
  [/\.(sfc|smc)$/i, 'other', 'ROM', 'a Super Nintendo ROM'],
];

/** The limit that applies to a file before it has been read. */
export function limitFor(name: string): FileKind {
  if (/\.(zip|gz)$/i.test(name)) return 'archive';
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[2] ?? 'ROM';
}

/** Contents count for more than the name. A zip stands for the one ROM in it. */
export function identifyFile(packed: Uint8Array, path: string): IdentifiedFile {
  const file = unpack(packed, path);
  const limit = innerLimit(file.name);
  if (file.bytes.length > LIMITS[limit]) throw new InputError(`${path}: ${overLimit(limit)}`);
  return { ...file, ...classify(file.bytes, file.name) };
}

/** The error for a file that was given as a ROM and is none. */
export function notARom({ kind, name, description }: IdentifiedFile, path: string): InputError {
  const subject = name === path ? 'is' : `holds ${name}, which is`;
  const endings = CONSOLES.flatMap(({ romExtensions }) => romExtensions).join(', ');
  const advice = kind === 'binary' ? `; if it is a ROM, give it one of the endings ${endings}` : '';
  const systems = CONSOLES.filter(({ romExtensions }) => romExtensions.length > 0).map((each) => each.name);
  const [what, ...remedy] = (description + advice).split('; ');
  const denial = what.includes('NES ROM') ? '' : `, not a ${systems.join(' or ')} ROM`;
  return new InputError([`${path}: ${subject} ${what}${denial}`, ...remedy].join('; '));
}

function innerLimit(name: string): FileKind {
  const limit = limitFor(name);
  return limit === 'archive' ? 'ROM' : limit;
}

function unpack(bytes: Uint8Array, path: string): Pick<IdentifiedFile, 'name' | 'bytes'> {
  if (isGzip(bytes)) {
    const name = path.replace(/\.gz$/i, '');
    return { name, bytes: gunzip(bytes, path, innerLimit(name)) };
  }
  if (!isZip(bytes)) return { name: path, bytes };
  const all = listZip(bytes, path);
  const roms = all.filter((name) => systemByName(name));
  const choices = roms.length > 0 ? roms : all;
  if (choices.length !== 1) {
    const count = roms.length > 0 ? `${roms.length} ROMs; unpack the one that you want` : 'no ROM';
    const examples =
      choices.length > 0 ? ` (${choices.slice(0, 3).join(', ')}${choices[3] ? ', ...' : ''})` : '';
    throw new InputError(`${path}: is a zip that holds ${count}${examples}`);
  }
  const [[name, contents]] = readZip(bytes, path, innerLimit(choices[0]), (each) => each === choices[0]);
  return { name, bytes: contents };
}

function classify(bytes: Uint8Array, name: string): Verdict {
  const asRom = (system: Console): Verdict => ({ kind: 'rom', description: `a ${system.name} ROM`, system });
  const known = CONSOLES.find((system) => system.recognises(bytes));
  if (known) return asRom(known);
  const [, kind, , description = ''] = BY_NAME.find(([pattern]) => pattern.test(name)) ?? [];
  // A save may begin with anything.
  const signed = kind !== 'save' && describeSignature(bytes);
  if (signed) return { kind: 'other', description: signed };
  if (kind) return { kind, description };
  const text = readableText(bytes);
  if (text !== undefined) return classifyText(text);
  const named = systemByName(name);
  return named ? asRom(named) : { kind: 'binary', description: 'a binary file with no cartridge header' };
}

function classifyText(text: string): Verdict {
  if (/^\s*(al [\da-f]+ \.|version\s+major=|\$[\da-f]{4}#)/i.test(text))
    return { kind: 'labels', description: 'a file of labels' };
  if (/^\s*<(!doctype )?html/i.test(text)) return { kind: 'other', description: 'a web page' };
  return { kind: 'other', description: text === '' ? 'an empty file' : 'a text file' };
}

function systemByName(name: string): Console | undefined {
  return CONSOLES.find(({ romExtensions }) =>
    romExtensions.some((each) => name.toLowerCase().endsWith(each)),
  );
}
