import { hex } from '../../model/bits.js';
import { InputError } from '../core/input-error.js';
import { isRecord } from '../files/numbers.js';
import { parseJson, strictJson } from '../files/json.js';
import { readOpcode } from './cells.js';
import { classifyHeading, isAudited } from './columns.js';
import { tidy, type Sheet } from './sheet.js';

const FORMAT_VERSION = 1;
const MAX_DEPTH = 8;
/** A field that each object is given, to hold the line on which it opens. */
const LINE = '@';

/** What the objects around an instruction say of it. */
interface Surroundings {
  readonly opcode?: string;
  readonly prefix?: string;
  readonly mnemonic?: string;
}

/**
 * Each object with a length, cycles or flags is a row. Its opcode is a field of its own, or its key (gbdev's
 * table), or its place in a list of 256 (gbops').
 */
export function readJsonChart(text: string, file: string): Sheet[] {
  const { formatVersion = FORMAT_VERSION, cycleUnit } = (parseJson(text, file) ?? {}) as Record<
    string,
    unknown
  >;
  if (Number(formatVersion) > FORMAT_VERSION)
    throw new InputError(`${file}: has format version ${formatVersion}; this mcycle reads ${FORMAT_VERSION}`);
  const unit = cycleUnit === 'M' || cycleUnit === 'T' ? `${cycleUnit} ` : '';
  const sheets: Sheet[] = [];

  const visit = (node: unknown, around: Surroundings, depth: number): void => {
    if (typeof node !== 'object' || node === null || depth > MAX_DEPTH) return;
    const fields = isRecord(node) ? fieldsOf(node, unit) : [];
    const named = (kind: string): string | undefined =>
      fields.find(([heading]) => classifyHeading(heading).kind === kind)?.[1];
    const mnemonic = named('mnemonic') ?? around.mnemonic;
    const opcode = named('opcode') ?? around.opcode;
    if (opcode !== undefined && fields.some(([heading]) => isAudited(classifyHeading(heading)))) {
      const all = [
        ...Object.entries({ opcode, prefix: named('prefix') ?? around.prefix, mnemonic }),
        ...fields,
      ];
      const row = { line: (node as Record<string, number>)[LINE], cells: all.map(([, cell]) => cell ?? '') };
      return void sheets.push({ headings: all.map(([heading]) => heading), rows: [row] });
    }
    for (const [key, child] of Object.entries(node)) {
      const place = Array.isArray(node) ? (node.length === 256 ? `0x${hex(Number(key))}` : '') : key;
      const isOpcode = readOpcode(place, 16) !== undefined || /^\d{3}$/.test(place);
      const inner = {
        opcode: isOpcode ? place : undefined,
        prefix:
          /^(cb[a-z_ -]*|prefix(ed)?[ _-]?(cb)?)$/i.test(place) && isTable(child) ? 'CB' : around.prefix,
        mnemonic: /^[a-z]{2,4}$/i.test(place) && !isOpcode ? place : mnemonic,
      };
      visit(child, inner, depth + 1);
    }
  };
  visit(JSON.parse(withLines(strictJson(text))), {}, 0);
  return sheets;
}

/** Whether it holds instructions, as opposed to being the one whose opcode is `CB`. */
function isTable(node: unknown): boolean {
  return !isRecord(node) || Object.entries(node).every(([key, value]) => key === LINE || isRecord(value));
}

/** The plain fields as headings and cells. An object of flags gives a column for each. */
function fieldsOf(record: Record<string, unknown>, unit: string): [string, string][] {
  return Object.entries(record).flatMap(([key, value]): [string, string][] => {
    const { kind } = classifyHeading(key);
    if (kind === 'flags' && isRecord(value)) return fieldsOf(value, unit);
    const items = [value].flat();
    if (items.some((item) => typeof item === 'object')) return [];
    if (kind === 'opcode' && typeof value === 'number') return [[key, `0x${hex(value)}`]];
    return [[kind === 'cycles' ? unit + key : key, tidy(items.join(kind === 'cycles' ? '/' : ' '))]];
  });
}

function withLines(text: string): string {
  let line = 1;
  return text.replace(/"(?:\\.|[^"\\])*"|\r?\n|\r|\{(?!\s*\})/g, (token) => {
    if (token === '{') return `{"${LINE}":${line},`;
    if (token[0] !== '"') line++;
    return token;
  });
}
