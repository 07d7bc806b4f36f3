import { hex } from '../../model/bits.js';
import type { Debugger } from './debugger.js';
import type { StackFrame } from './call-stack.js';

export interface ListingLine {
  readonly address: number;
  readonly bank: number;
  readonly label: string | undefined;
  readonly bytes: string;
  readonly text: string;
}

export interface BacktraceLine {
  readonly address: number;
  readonly place: string;
  /** The interrupt that left this place, if it was not a call. */
  readonly interrupt?: string;
}

const LONGEST_INSTRUCTION = 3;

/** `count` instructions from `address`, after up to `before` that lead to it. */
export function disassembleAround(
  session: Debugger,
  address: number,
  before: number,
  count: number,
): ListingLine[] {
  const lines: ListingLine[] = [];
  let at = address;
  for (; lines.length < count && at <= 0xffff; at = nextAddress(session, at))
    lines.push(listingLine(session, at));
  return [...leadingTo(session, address, before).map((each) => listingLine(session, each)), ...lines];
}

/** Where the machine is, then each place that it will return to. */
export function backtrace(session: Debugger, limit = Infinity): BacktraceLine[] {
  const lines: BacktraceLine[] = [{ address: session.here, place: session.describe(session.here) }];
  let frame: StackFrame | undefined = session.timeline.stack;
  for (; frame && lines.length < limit; frame = frame.caller) {
    lines.push({
      address: frame.from,
      place: session.describe(frame.from, frame.fromBank),
      interrupt: frame.interrupt,
    });
  }
  return lines;
}

function listingLine({ machine, symbols, label }: Debugger, address: number): ListingLine {
  const { text, length } = machine.disassemble(address, label);
  const bank = machine.bankAt(address);
  const bytes = Array.from({ length }, (_, offset) =>
    hex(machine.spaces[0].peek((address + offset) & 0xffff)),
  );
  return { address, bank, label: symbols.at(address, bank), bytes: bytes.join(' '), text };
}

/** A label is taken to start an instruction, even in the middle of what looked like one. */
function nextAddress({ machine, symbols }: Debugger, address: number): number {
  const end = address + machine.disassemble(address, () => undefined).length;
  let next = address + 1;
  while (next < end && symbols.at(next, machine.bankAt(next & 0xffff)) === undefined) next++;
  return next;
}

/** Code cannot be read backwards, so this takes the earliest start from which it falls into step. */
function leadingTo(session: Debugger, address: number, count: number): number[] {
  for (let start = Math.max(0, address - count * LONGEST_INSTRUCTION); start < address; start++) {
    const addresses: number[] = [];
    let at = start;
    for (; at < address; at = nextAddress(session, at)) addresses.push(at);
    if (at === address) return addresses.slice(-count);
  }
  return [];
}
