import { createHash } from 'node:crypto';
import { bundledImage } from '../assembler/bundled-roms.js';
import { InputError } from '../core/input-error.js';
import type { Check } from './check.js';
import type { ExpectedContrast } from './hues.js';

/** What one or two recorded bytes should be. test-roms/include/expect.inc has the macros that state it. */
export interface ExpectedValue {
  readonly what: string;
  readonly format: 'hex' | 'count' | 'flags' | 'bit' | 'either' | 'not';
  readonly slot: number;
  readonly bytes: number;
  readonly mask: number;
  /** A range; for `either`, the two values; for `not`, the one refused. */
  readonly lowest: number;
  readonly highest: number;
  /** What certain wrong values are. */
  readonly meanings: Map<number, string>;
}

/** What part of the screen should show. */
export interface ExpectedArea {
  readonly what: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Repeated to fill it: a colour's letter, its small letter for any other colour, or `.` for any at all. */
  readonly rows: readonly string[];
}

export interface CheckProgram {
  readonly rom: Uint8Array;
  readonly salt: number;
  readonly values: readonly ExpectedValue[];
  readonly areas: readonly ExpectedArea[];
  readonly contrasts: readonly ExpectedContrast[];
}

type Source = Pick<Check, 'system' | 'id' | 'source'>;

/** A class of emulators runs each check many times. */
const programs = new Map<string, CheckProgram>();

/** Assembles a check, and reads what it expects from the lines that its macros print. */
export function assembleCheck(check: Source): CheckProgram {
  const key = [check.system, check.id, check.source].join('\n');
  const program = programs.get(key) ?? assemble(check);
  programs.set(key, program);
  return program;
}

function assemble(check: Source): CheckProgram {
  const salt = createHash('sha256').update(check.id).digest().readUInt16LE();
  const { rom, messages } = bundledImage(check, { RECORD_SALT: salt });
  const values: ExpectedValue[] = [];
  const areas: ExpectedArea[] = [];
  const contrasts: ExpectedContrast[] = [];
  for (const message of messages) {
    const [kind, ...words] = message.replace(/^.*?:\d+: /, '').split(' ');
    const textFrom = (index: number): string => words.slice(index).join(' ');
    if (kind === 'value') {
      const [end, bytes, mask, lowest, highest] = words.slice(1, 6).map(Number);
      const format = words[0] as ExpectedValue['format'];
      const range = { mask, lowest: lowest & mask, highest: highest & mask };
      values.push({ what: textFrom(6), format, slot: end - bytes, bytes, ...range, meanings: new Map() });
    } else if (kind === 'meaning') {
      values.at(-1)?.meanings.set(Number(words[0]), textFrom(1));
    } else if (kind === 'area') {
      const [x, y, width, height] = words.slice(0, 4).map(Number);
      areas.push({ what: textFrom(5), x, y, width, height, rows: words[4].split('/') });
    } else if (kind === 'more') {
      contrasts.push({ measure: words[0] as ExpectedContrast['measure'], more: words[1], less: words[2] });
    }
  }
  if (values.length > 0 === areas.length > 0)
    throw new InputError(`${check.id}.asm: a check expects either values or areas`);
  return { rom, salt, values, areas, contrasts };
}
