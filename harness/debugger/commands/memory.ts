import { hex } from '../../../model/bits.js';
import { isString, unquote } from '../../core/assembler/lexer.js';
import { InputError } from '../../core/input-error.js';
import type { Debugger } from '../debugger.js';
import { disassembleAround } from '../listing.js';
import type { Space } from '../../core/machine.js';
import { type Command, countOf, splitAll, splitFirst } from './command.js';
import { formatListing } from './looking.js';

const ROW = 16;
const MAX_MATCHES = 64;

/** An argument may start with the name of an address space, as in `ppu:$2000`. */
function inSpace({ machine }: Debugger, text: string): [Space, string] {
  const space = machine.spaces.find(({ name }) => text.toLowerCase().startsWith(`${name}:`));
  return space ? [space, text.slice(space.name.length + 1).trim()] : [machine.spaces[0], text];
}

function bytesOf({ expressions }: Debugger, text: string): number[] {
  const bytes = splitAll(text).flatMap((part) =>
    isString(part)
      ? [...new TextEncoder().encode(unquote(part))]
      : [expressions.inRange(part, -128, 0xff, 'a byte') & 0xff],
  );
  if (bytes.length === 0) throw new InputError('give at least one byte');
  return bytes;
}

function dump(space: Space, start: number, length: number): string[] {
  const end = Math.min(start + length, space.size);
  const lines: string[] = [];
  for (let row = start; row < end; row += ROW) {
    const bytes = Array.from({ length: Math.min(ROW, end - row) }, (_, offset) => space.peek(row + offset));
    lines.push(
      `$${hex(row, 4)}  ${bytes
        .map((byte) => hex(byte))
        .join(' ')
        .padEnd(ROW * 3)} ${printable(bytes)}`,
    );
  }
  return lines;
}

export function printable(bytes: Iterable<number>): string {
  return String.fromCharCode(...bytes).replace(/[^ -~]/g, '.');
}

/** The addresses at which the bytes stand. */
export function findBytes(space: Space, pattern: readonly number[]): number[] {
  const memory = Uint8Array.from({ length: space.size }, (_, address) => space.peek(address));
  return [...memory.keys()].filter((address) =>
    pattern.every((byte, offset) => memory[address + offset] === byte),
  );
}

export const MEMORY: readonly Command[] = [
  {
    names: ['examine', 'x'],
    usage: 'ADDRESS [N]',
    summary: 'show memory, without disturbing the machine',
    run(context, argument) {
      const [space, rest] = inSpace(context.session, argument);
      const [address, count] = splitFirst(rest);
      return dump(
        space,
        context.session.expressions.address(address, space.size),
        countOf(context, count, 64, space.size),
      );
    },
  },
  {
    names: ['find'],
    usage: 'BYTES...',
    summary: 'search memory for bytes or "text"',
    run({ session }, argument) {
      const [space, rest] = inSpace(session, argument);
      const found = findBytes(space, bytesOf(session, rest));
      const places = found
        .slice(0, MAX_MATCHES)
        .map((address) =>
          space === session.machine.spaces[0] ? session.describe(address) : `$${hex(address, 4)}`,
        );
      const more = found.length > MAX_MATCHES ? `; the first ${MAX_MATCHES} are shown` : '';
      return [...places, `${found.length} found${more}.`];
    },
  },
  {
    names: ['set'],
    usage: 'WHAT = VALUE...',
    summary: 'set a register, a flag, or [ADDRESS] onwards (ROM too)',
    run({ session }, argument) {
      const [what, value] = splitFirst(argument.replace(/^([^="]*?)\s*=(?!=)\s*/, '$1 '));
      const register = session.machine.registers.find(({ name }) => name === what.toLowerCase());
      if (register) {
        const max = 2 ** register.bits - 1;
        session.setRegister(
          register,
          session.expressions.inRange(value, register.bits > 1 ? -(max + 1) / 2 : 0, max, what) & max,
        );
        return [`${register.name.toUpperCase()} = $${hex(register.get(), Math.ceil(register.bits / 4))}`];
      }
      const [space, text] = inSpace(session, what.replace(/^\[(.*)\]$/, '$1'));
      const address = session.expressions.address(text, space.size);
      const bytes = bytesOf(session, value);
      session.store(space, address, bytes);
      return dump(space, address, bytes.length);
    },
  },
  {
    names: ['patch', 'assemble', 'a'],
    usage: 'ADDRESS CODE',
    summary: 'assemble into memory (ROM too); :: separates instructions',
    run({ session }, argument) {
      const [start, source] = splitFirst(argument);
      const address = session.expressions.address(start);
      const code = session.assemble(source, address);
      if (code.length === 0) throw new InputError('usage: patch ADDRESS CODE');
      session.store(session.machine.spaces[0], address, code);
      const lines = disassembleAround(session, address, 0, code.length).filter(
        (line) => line.address < address + code.length,
      );
      return formatListing(lines, session.here);
    },
  },
  {
    names: ['buttons'],
    usage: '[BUTTON...]',
    summary: 'hold these buttons, and release the others',
    run({ session }, argument) {
      const buttons = Object.entries(session.info.buttons);
      const masks = splitAll(argument).map((word) => {
        const button = buttons.find(([name]) => name.toLowerCase() === word.toLowerCase());
        if (!button)
          throw new InputError(`"${word}" is not one of ${buttons.map(([name]) => name).join(', ')}`);
        return button[1];
      });
      session.setButtons(masks.reduce((all, mask) => all | mask, 0));
      return [];
    },
  },
];
