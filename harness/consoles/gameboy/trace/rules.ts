import { ENCODINGS } from '../../../../model/sm83/encoding.js';
import type { Row, WrongField } from '../../../core/facets/trace.js';
import { At } from './fields.js';
import { ruleOfResult } from '../../../core/facets/instructions.js';
import { SM83_MEANINGS } from '../meanings.js';

const HANDLERS = [0x40, 0x48, 0x50, 0x58, 0x60];

export function encodingIn(row: Row): ReturnType<typeof ENCODINGS.get> {
  return ENCODINGS.get(row[At.Code] === 0xcb ? 0xcb00 | row[At.Code + 1] : row[At.Code]);
}

export function interruptRuleAfter(row: Row): string | undefined {
  const rule = ruleOfResult(SM83_MEANINGS, encodingIn(row)?.mnemonic ?? '');
  return rule?.startsWith('interrupt.') ? rule : undefined;
}

export function ruleFor(row: Row, wrong: readonly WrongField[], next: Row): string | undefined {
  const encoding = encodingIn(row);
  if (!encoding) return 'cpu.illegal-opcode';
  const { mnemonic, operands, length } = encoding;
  const spelling = `${mnemonic} ${operands.join(',')}`;
  const only = (name: string): boolean => wrong.length === 1 && wrong[0].name === name;
  const flags = wrong.find(({ name }) => name === 'F');
  const jumps = /^(jp|jr|call|ret|reti|rst)$/.test(mnemonic);

  if (mnemonic === 'stop') return 'cpu.stop';
  if (mnemonic === 'halt') return 'halt.wake';
  // Nothing else leaves PC one short of the next instruction.
  if (!jumps && next[At.Pc] === ((row[At.Pc] + length - 1) & 0xffff)) return 'halt.bug';
  const repeats = wrong.some(({ name, found }) => name === 'PC' && found === next[At.Pc] - 1);
  if (!jumps && repeats && HANDLERS.includes(row[At.Pc])) return 'halt.ei-halt';
  if (flags && flags.found & 0x0f) return 'cpu.f.low-nibble';
  if (only('IME')) return interruptRuleAfter(row) ?? 'interrupt.ei-delay';
  if (only('CY')) {
    if (/^bit .*\[hl\]/.test(spelling)) return 'cpu.timing.bit-hl';
    return jumps && /^n?[zc]$/.test(operands[0]) ? 'cpu.timing.branch' : 'cpu.timing.cycles';
  }
  // With an operand from memory, a wrong result or a wrong Z may only mean that the byte was wrong.
  const fromMemory =
    operands.includes('[hl]') && (!only('F') || (flags && (flags.expected ^ flags.found) & 0x80));
  if (fromMemory || !(flags || mnemonic === 'daa')) return undefined;
  // RES and SET can only be wrong here by changing a flag.
  const rule = ruleOfResult(SM83_MEANINGS, spelling.replace(/^(res|set)/, 'bit'));
  return rule?.startsWith('alu.') ? rule : undefined;
}
