import { closest, distance } from 'fastest-levenshtein';
import { hex } from '../../model/bits.js';
import { SourceError } from '../core/assembler/errors.js';
import { evaluate } from '../core/assembler/expression.js';
import { NO_SOURCE, type Scope } from '../core/assembler/scope.js';
import { InputError } from '../core/input-error.js';
import type { Debugger } from './debugger.js';

export type Variables = Readonly<Record<string, number>>;

export interface Place {
  readonly address: number;
  /** 0 for any. */
  readonly bank: number;
}

const INNERMOST_ACCESS = /\[([^[\]{}]*)\]|\{([^[\]{}]*)\}/;

/** The assembler's expressions, with the machine's registers as names, `[x]` for a byte and `{x}` for a word. */
export class Expressions {
  /** Remarks on addresses that were probably meant otherwise, for whoever prints the answer to take. */
  readonly doubts: string[] = [];

  constructor(private readonly session: Debugger) {}

  /** With `checkOnly`, a fault that depends on the moment, such as division by zero, is let through. */
  value(text: string, variables?: Variables, checkOnly = false): number {
    const isCondition = variables !== undefined;
    const padded = /(?<![\w$%&.`#@])0\d\w*/.exec(text)?.[0];
    if (padded)
      throw new InputError(`write $${padded} for hexadecimal, or leave out the leading 0 for decimal`);
    const scope = this.scope(variables ?? {}, checkOnly);
    const { peek } = this.session.machine.spaces[0];
    try {
      let rest = text.trim();
      while (INNERMOST_ACCESS.test(rest)) {
        rest = rest.replace(INNERMOST_ACCESS, (_, byte?: string, word?: string) => {
          const inside = (byte ?? word ?? '').trim();
          const address = evaluate(inside, scope) & 0xffff;
          // A condition is checked once and then worked out many times.
          if (checkOnly || !isCondition) this.doubtDecimal(inside);
          return `(${peek(address) | (word === undefined ? 0 : peek((address + 1) & 0xffff) << 8)})`;
        });
      }
      return evaluate(rest, scope);
    } catch (error) {
      throw error instanceof SourceError ? new InputError(error.message) : error;
    }
  }

  inRange(text: string, min: number, max: number, what: string): number {
    const value = this.value(text);
    if (value >= min && value <= max) return value;
    throw new InputError(
      `${what} must be from ${min} to ${max > 0xfe && max < 0x10000 ? `$${hex(max)}` : max}, not ${value}`,
    );
  }

  address(text: string, size = 0x10000): number {
    const address = this.inRange(text, 0, size - 1, 'an address');
    this.doubtDecimal(text.trim());
    return address;
  }

  /** `BANK:ADDRESS`, or an address, which is in a label's bank if it starts with that label. */
  place(text: string): Place {
    const [, bank, address] = /^(?:([^:]+):)?(.*)$/s.exec(text.trim()) as (string | undefined)[];
    const label = this.session.symbols.find(/^[\w.#@]*/.exec(text.trim())?.[0] ?? '');
    // A .sym file spells both halves in bare hexadecimal.
    const spelt = (part: string): string =>
      bank && /^[\da-f]+:[\da-f]{4}$/i.test(text.trim()) ? `$${part}` : part;
    return {
      address: this.address(spelt(address ?? '')),
      bank: bank === undefined ? (label?.bank ?? 0) : this.inRange(spelt(bank), 0, 0xffff, 'a bank'),
    };
  }

  /** The address of a label, or of an I/O register with or without RGBDS's `r` in front. */
  addressOf(name: string): number | undefined {
    const { symbols, info } = this.session;
    const upper = name.toUpperCase();
    return (
      symbols.find(name) ?? info.ioRegisters.find((each) => each.name === upper || `R${each.name}` === upper)
    )?.address;
  }

  /** Other debuggers take a bare address for hexadecimal. One that would name a register can mean nothing else. */
  private doubtDecimal(text: string): void {
    if (!/^[1-9]\d{1,3}$/.test(text)) return;
    const register = this.session.info.ioRegisters.find(({ address }) => address === parseInt(text, 16));
    const decimal = `$${hex(Number(text), 4)}`;
    if (register)
      throw new InputError(`write $${text} for ${register.name}, or ${decimal} for decimal ${text}`);
    this.doubts.push(`Note: ${text} is decimal, ${decimal}. Write $${text} for hexadecimal.`);
  }

  private lookUp(name: string, variables: Variables): number | undefined {
    const { machine, symbols } = this.session;
    const lower = name.toLowerCase();
    if (Object.hasOwn(variables, lower)) return variables[lower];
    const register = machine.registers.find((each) => each.name === lower);
    if (register) return register.get();
    if (symbols.find(name)) return this.addressOf(name);
    if (lower === 'line' || lower === 'dot') return machine.beam?.[lower] ?? 0;
    return lower === 'frame' ? machine.frames : this.addressOf(name);
  }

  private scope(variables: Variables, checkOnly: boolean): Scope {
    return {
      ...NO_SOURCE,
      value: (name) => this.lookUp(name, variables) ?? this.unknown(name),
      bank: (name) => this.session.symbols.find(name)?.bank ?? this.unknown(name),
      isDefined: (name) => this.lookUp(name, variables) !== undefined,
      complain(reason) {
        if (!checkOnly) throw new InputError(reason);
      },
    };
  }

  private unknown(name: string): never {
    const { symbols, machine, info } = this.session;
    const names = [...symbols.labels, ...machine.registers, ...info.ioRegisters].map((each) => each.name);
    const hint = /^[\da-f]{2,4}$/i.test(name) ? `; write $${name} for hexadecimal` : suggestion(name, names);
    throw new InputError(`no register or label is called "${name}"${hint}`);
  }
}

export function suggestion(name: string, names: readonly string[]): string {
  const nearest = closest(name, names);
  return distance(name, nearest) <= Math.min(2, name.length / 2) ? `; did you mean "${nearest}"?` : '';
}
