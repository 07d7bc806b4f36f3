import { hex } from '../../../model/bits.js';
import type { BusCycle } from '../vector.js';
import type { CycleFigure, FigureCycle } from '../figure.js';

/** What the reference knows of one CPU. */
export interface InstructionSet {
  /** In addresses, and after `--cpu`. */
  readonly name: string;
  readonly title: string;
  readonly machine: string;
  readonly unit: string;
  readonly flagNames: string;
  /** What the placeholders in its instructions stand for. */
  readonly notation: string;
  /** How to read its pseudocode. */
  readonly pseudocodeNote: string;
  /** The built-in suites that hold a file of vectors for each opcode. */
  readonly vectorSuites: RegExp;
  /** Every opcode, with any prefix in the high byte. */
  readonly opcodes: readonly number[];
  /** Such as `CALL a16`. */
  spell(opcode: number): string;
  /** The opcodes that a lower-case instruction could mean, in any of the usual notations. */
  match(text: string): number[];
  /** Runs it. */
  measure(opcode: number): Instruction;
}

export interface Instruction {
  readonly cpu: string;
  readonly opcode: number;
  readonly mnemonic: string;
  readonly description: string;
  readonly group: Group;
  readonly official: boolean;
  /** Each byte, as hexadecimal or as the name of an operand. */
  readonly encoding: readonly string[];
  /** One for each of `timings`. Empty if the instruction never ends. */
  readonly cycles: readonly number[];
  /** The same in T-cycles, for a CPU whose cycle is several clocks. */
  readonly tCycles?: readonly number[];
  /** Lines in the syntax of C. Empty where a rule says it better. */
  readonly pseudocode: readonly string[];
  /** For each flag, `-` if kept, `0` or `1` if forced, and otherwise its letter. Empty for a prefix. */
  readonly flags: string;
  readonly timings: readonly CycleFigure[];
  readonly rules: readonly string[];
}

export const GROUPS = {
  load: 'Loads and stores',
  stack: 'Stack',
  arithmetic: 'Arithmetic and logic',
  bits: 'Shifts and bits',
  jump: 'Jumps and calls',
  control: 'Control',
  hang: 'Hangs the CPU',
} as const;

export type Group = keyof typeof GROUPS;

/** The first row whose pattern fits an instruction's lower-case spelling describes it. */
export type Meaning = readonly [pattern: RegExp, group: Group, description: string, rules?: string];

export function meaningOf(
  meanings: readonly Meaning[],
  spelling: string,
): Pick<Instruction, 'group' | 'description' | 'rules'> {
  const meaning = meanings.find(([pattern]) => pattern.test(spelling.toLowerCase()));
  if (!meaning) throw new Error(`${spelling} has no description`);
  return { group: meaning[1], description: meaning[2], rules: meaning[3]?.split(' ') ?? [] };
}

/** Given the groups of its pattern, writes pseudocode with `; ` between the lines. */
export type Recipe = readonly [pattern: RegExp, write: (...groups: string[]) => string];

/** The first recipe that fits the spelling is used. */
export function pseudocodeOf(recipes: readonly Recipe[], spelling: string): string[] {
  for (const [pattern, write] of recipes) {
    const match = pattern.exec(spelling);
    if (match)
      return write(...match.slice(1))
        .split('; ')
        .filter(Boolean);
  }
  throw new Error(`${spelling} has no pseudocode`);
}

/** The first of an instruction's rules, which governs its result. Any case and spacing will do. */
export function ruleOfResult(meanings: readonly Meaning[], spelling: string): string | undefined {
  const plain = spelling.toLowerCase().replace(', ', ',').trim();
  return meanings.find(([pattern]) => pattern.test(plain))?.[3]?.split(' ')[0];
}

/** `CD`, or `CB 46`. */
export function opcodeText(opcode: number): string {
  return opcode > 0xff ? `${hex(opcode >> 8)} ${hex(opcode & 0xff)}` : hex(opcode);
}

export function operandBytes(spelling: string): string[] {
  const [operand] = /[naer](8|16)/.exec(spelling) ?? [];
  if (operand === undefined) return [];
  return operand.endsWith('16') ? [`${operand} low`, `${operand} high`] : [operand];
}

export function figureCycles(
  step: string,
  cycles: readonly BusCycle[],
  describe: (address: number, index: number) => Pick<FigureCycle, 'role' | 'dummy'>,
): FigureCycle[] {
  return cycles.map((cycle, index) => {
    const common = { number: index + 1, step, first: index === 0, values: [] };
    if (!cycle) return { ...common, access: 'idle' };
    const [address, data, kind] = cycle;
    return { ...common, access: index === 0 ? 'fetch' : kind, address, data, ...describe(address, index) };
  });
}

/** The value of `$1F`, `0x1f`, `1fh` or `31`. */
export function numberIn(text: string): number | undefined {
  const [, sign, prefixed, suffixed, decimal] =
    /^([+-]?)(?:(?:\$|0x|&)([\da-f]+)|(\d[\da-f]*)h|(\d+))$/.exec(text) ?? [];
  if (sign === undefined) return undefined;
  const size = decimal === undefined ? parseInt(prefixed ?? suffixed, 16) : Number(decimal);
  return sign === '-' ? -size : size;
}
