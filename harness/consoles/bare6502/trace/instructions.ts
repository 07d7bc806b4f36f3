import { ENCODINGS } from '../../../../model/mos6502/encoding.js';
import type { Read, Row, WrongField } from '../../../core/facets/trace.js';
import { At } from './fields.js';
import { ruleOfResult } from '../../../core/facets/instructions.js';
import { MOS6502_MEANINGS } from '../meanings.js';

const STORES = /^(st[axy]|sax|sh[axy]|tas|nop|jam)$/;

/** Every cycle of a 6502 is an access, so most reads are dummies. These are the ones that are not. */
export function loads(row: Row, reads: readonly Read[]): readonly Read[] {
  const { mnemonic, mode } = ENCODINGS[row[At.Code]];
  if (mnemonic === 'pla' || mnemonic === 'plp') return reads.slice(3, 4);
  if (mnemonic === 'rts') return reads.slice(3, 5);
  if (mnemonic === 'rti') return reads.slice(3, 6);
  if (mode === 'ind') return reads.slice(3, 5);
  if (/^(imp|acc|imm|rel)$/.test(mode) || /^(jmp|jsr)$/.test(mnemonic)) return [];
  const pointer = mode === 'izx' ? reads.slice(3, 5) : mode === 'izy' ? reads.slice(2, 4) : [];
  return STORES.test(mnemonic) ? pointer : [...pointer, ...reads.slice(-1)];
}

export function interruptRuleAfter(row: Row): string {
  const { mnemonic } = ENCODINGS[row[At.Code]];
  return /^(cli|sei|plp)$/.test(mnemonic) ? '6502.interrupt.flag-delay' : '6502.interrupt.polling';
}

export function ruleFor(row: Row, wrong: readonly WrongField[]): string | undefined {
  const { mnemonic, mode, official } = ENCODINGS[row[At.Code]];
  const field = (name: string): WrongField | undefined => wrong.find((candidate) => candidate.name === name);
  const flags = field('P');
  if (mnemonic === 'jam') return '6502.jam';
  if (wrong.every(({ name }) => /^(CYC|PPU|SL)/.test(name))) {
    if (!field('CYC')) return 'nes.ppu.frame';
    if (mode === 'rel') return '6502.branch.timing';
    return /^(abx|aby|izy)$/.test(mode) ? '6502.addressing.page-cross' : '6502.timing.cycles';
  }
  if (flags && (flags.expected ^ flags.found) & 0x30) return '6502.flags.break';
  if (mnemonic === 'nop' && !official) return '6502.unofficial.nop';
  if (field('PC')) {
    if (mode === 'ind' && row[At.Code + 1] === 0xff) return '6502.addressing.pointer-wrap';
    return mnemonic === 'rts' ? '6502.jsr' : undefined;
  }
  if (field('SP')) return '6502.stack';
  if (/^(adc|sbc)$/.test(mnemonic) && row[At.P] & 0x08 && field('A')) return '6502.decimal.2a03';
  const index = mode === 'zpy' ? row[At.Y] : row[At.X];
  if (/^(zp[xy]|izx)$/.test(mode) && row[At.Code + 1] + index > 0xff) return '6502.addressing.zero-page';
  const pointer = mode === 'izy' ? row[At.Code + 1] : (row[At.Code + 1] + index) & 0xff;
  if (/^iz[xy]$/.test(mode) && pointer === 0xff) return '6502.addressing.pointer-wrap';
  const rule = ruleOfResult(MOS6502_MEANINGS, mnemonic);
  return rule && /\.(alu|unofficial)\./.test(rule) ? rule : undefined;
}
