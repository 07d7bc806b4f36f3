import { isRecord, tidyFields, toNumber } from '../files/numbers.js';
import { readPinned, type PinnedFile } from '../files/pinned.js';
import { readJson } from '../files/read.js';
import { fieldName, findViolation } from '../files/schema.js';
import { InputError } from '../core/input-error.js';
import { cpuNamed, CPUS } from '../consoles/index.js';
import { suitableCpus } from './variants.js';
import {
  findCell,
  type BusCycle,
  type CpuDescription,
  type FileVector,
  type Vector,
} from '../core/vector.js';

export const VECTORS_FORMAT_VERSION = 1;

export interface VectorSet {
  readonly cpu: CpuDescription;
  /** Other CPUs for which the vectors are just as right. */
  readonly alternatives?: readonly CpuDescription[];
  readonly vectors: readonly Vector[];
}

export function readVectors(file: PinnedFile, cpu?: string): VectorSet {
  return parseVectors(readJson(file.path, 'vector file', readPinned(file, 'vector file')), file.path, cpu);
}

/** Checks the contents of a vector file and puts them in one dialect. It reuses and changes `document`. */
export function parseVectors(document: unknown, path: string, named?: string): VectorSet {
  const { list, cpuName: listed } = unwrap(document, path);
  if (list.length === 0) throw new InputError(`${path}: holds no vectors`);
  list.forEach(convertNumbers);
  const first = isRecord(list[0]) && isRecord(list[0].initial) ? list[0].initial : {};
  const cpuName = named ?? listed;
  const cpus = cpuName ? [cpuNamed(cpuName)] : CPUS.filter((each) => each.recognises(first, path));
  const [cpu = CPUS[0]] = cpus;

  const violation = findViolation('vectors', list, `#/definitions/${cpu.schema}`);
  if (violation) {
    const [index, ...field] = violation.path;
    const { name } = (list[Number(index)] ?? {}) as { name?: unknown };
    const test = typeof name === 'string' ? `test "${name}"` : `test number ${Number(index) + 1}`;
    throw new InputError(`${path}: ${test}: ${`${fieldName(field)} ${violation.problem}`.trim()}`);
  }

  const vectors = list as FileVector[];
  const pinSpelling = vectors[0].cycles.some((cycle) => cycle?.[2].length === 3);
  for (const vector of vectors) respellCycles(vector.cycles);
  const interpreted = cpu.interpret(vectors, pinSpelling);
  interpreted.forEach(listCheckedCells);
  const [chosen, ...alternatives] = cpus.length > 1 ? suitableCpus(cpus, interpreted, path) : [cpu];
  return { cpu: chosen, alternatives, vectors: interpreted };
}

/** Rewrites the pin spelling (`r-m`, `-wm`, `---`) as `read`, `write` and `null`. */
export function respellCycles(cycles: BusCycle[]): void {
  for (let i = 0; i < cycles.length; i++) {
    const cycle = cycles[i];
    if (cycle === null) continue;
    const kind: string = cycle[2];
    if (kind === 'r-m') cycle[2] = 'read';
    else if (kind === '-wm') cycle[2] = 'write';
    else if (kind === '---') cycles[i] = null;
  }
}

/** A file is a list of vectors, a single vector, or `{ formatVersion, cpu, vectors }`. */
function unwrap(document: unknown, path: string): { list: unknown[]; cpuName?: string } {
  if (Array.isArray(document)) return { list: document };
  if (isRecord(document) && 'initial' in document) return { list: [document] };
  if (!isRecord(document) || !Array.isArray(document.vectors)) {
    throw new InputError(`${path}: not a vector file: expected a list of tests with "initial" and "final"`);
  }
  tidyFields(document, 1);
  const violation = findViolation('vectors', document, '#/definitions/envelope');
  if (violation) throw new InputError(`${path}: ${fieldName(violation.path)} ${violation.problem}`);
  return { list: document.vectors, cpuName: document.cpu as string | undefined };
}

function convertNumbers(vector: unknown): void {
  if (!isRecord(vector)) return;
  if (typeof vector.steps === 'string') vector.steps = toNumber(vector.steps);
  convertState(vector.initial);
  convertState(vector.final);
  convertPairs(vector.cycles);
}

/** Turns a state's hexadecimal strings and booleans into numbers. */
export function convertState(state: unknown): void {
  if (!isRecord(state)) return;
  if (isRecord(state.cpu)) {
    // GameboyCPUTests v1 nests the registers.
    Object.assign(state, state.cpu);
    delete state.cpu;
  }
  for (const key in state) {
    const value = state[key];
    if (typeof value === 'string') state[key] = toNumber(value);
    else if (typeof value === 'boolean') state[key] = Number(value);
  }
  convertPairs(state.ram);
}

export function convertPairs(list: unknown): void {
  if (!Array.isArray(list)) return;
  for (const entry of list) {
    if (!Array.isArray(entry)) continue;
    if (typeof entry[0] === 'string') entry[0] = toNumber(entry[0]);
    if (typeof entry[1] === 'string') entry[1] = toNumber(entry[1]);
  }
}

/** An emulator that cannot tell what it wrote reports the addresses that it was given, so it is given all. */
function listCheckedCells({ initial, final }: Vector): void {
  for (const cell of final.ram) {
    if (findCell(initial.ram, cell[0]) === undefined) initial.ram.push([cell[0], 0]);
  }
}
