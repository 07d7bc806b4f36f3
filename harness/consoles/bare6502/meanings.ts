import type { AddressingMode } from '../../../model/mos6502/encoding.js';
import type { Meaning } from '../../core/facets/instructions.js';

const ZERO_PAGE = '6502.addressing.zero-page';
const PAGE_CROSS = '6502.addressing.page-cross';
const POINTER = '6502.addressing.pointer-wrap';

export const MODE_RULES: Partial<Record<AddressingMode, readonly string[]>> = {
  zpx: [ZERO_PAGE],
  zpy: [ZERO_PAGE],
  abx: [PAGE_CROSS],
  aby: [PAGE_CROSS],
  ind: [POINTER],
  izx: [ZERO_PAGE, POINTER],
  izy: [PAGE_CROSS, POINTER],
  rel: ['6502.branch.timing', '6502.interrupt.branch-delay'],
};

const ADD = '6502.alu.add 6502.decimal 6502.decimal.2a03';
const SHIFT = '6502.alu.shift';
const COMBINED = '6502.unofficial.combined';
const IMMEDIATE = '6502.unofficial.immediate';
const HIGH_BYTE = '6502.unofficial.high-byte-store';

// prettier-ignore
export const MOS6502_MEANINGS: readonly Meaning[] = [
  [/^ld/, 'load', 'Loads the register from the operand.'],
  [/^st/, 'load', 'Stores the register.'],
  [/^tsx/, 'stack', 'Copies S to X.', '6502.stack'],
  [/^txs/, 'stack', 'Copies X to S.', '6502.stack'],
  [/^t(a[xy]|[xy]a)/, 'load', 'Copies the first register in its name to the second.'],
  [/^pha/, 'stack', 'Pushes A.', '6502.stack'],
  [/^pla/, 'stack', 'Pulls A.', '6502.stack'],
  [/^php/, 'stack', 'Pushes P, with bits 4 and 5 set.', '6502.flags.break 6502.stack'],
  [/^plp/, 'stack', 'Pulls P.', '6502.flags.break 6502.interrupt.flag-delay 6502.stack'],
  [/^adc/, 'arithmetic', 'Adds the operand and the carry to A.', ADD],
  [/^sbc/, 'arithmetic', 'Subtracts the operand from A, and 1 more if the carry is clear.', ADD],
  [/^(and|ora|eor)/, 'arithmetic', 'Combines the operand with A, bit by bit, and leaves the result in A.'],
  [/^(cmp|cpx|cpy)/, 'arithmetic', 'Sets the flags as subtracting the operand from the register would.', '6502.alu.compare'],
  [/^in/, 'arithmetic', 'Adds 1.', SHIFT],
  [/^de/, 'arithmetic', 'Subtracts 1.', SHIFT],
  [/^bit/, 'bits', 'Copies bits 7 and 6 of the operand to N and V, and sets Z if it shares no bit with A.', '6502.alu.bit'],
  [/^asl/, 'bits', 'Shifts left into the carry, bringing in a 0.', SHIFT],
  [/^lsr/, 'bits', 'Shifts right into the carry, bringing in a 0.', SHIFT],
  [/^rol/, 'bits', 'Rotates left through the carry.', SHIFT],
  [/^ror/, 'bits', 'Rotates right through the carry.', SHIFT],
  [/^jmp/, 'jump', 'Jumps to an address.'],
  [/^jsr/, 'jump', 'Pushes the address of its own last byte and jumps.', '6502.jsr 6502.stack'],
  [/^rts/, 'jump', 'Pulls an address and goes on from the byte after it.', '6502.jsr 6502.stack'],
  [/^rti/, 'jump', 'Pulls P and then PC.', '6502.interrupt.flag-delay 6502.flags.break'],
  [/^brk/, 'jump', 'Skips a byte, pushes PC and P, and jumps through the vector at `$FFFE`.', '6502.interrupt.sequence 6502.flags.break 6502.interrupt.hijack'],
  [/^bpl/, 'jump', 'Branches if N is clear.'],
  [/^bmi/, 'jump', 'Branches if N is set.'],
  [/^bvc/, 'jump', 'Branches if V is clear.'],
  [/^bvs/, 'jump', 'Branches if V is set.'],
  [/^bcc/, 'jump', 'Branches if C is clear.'],
  [/^bcs/, 'jump', 'Branches if C is set.'],
  [/^bne/, 'jump', 'Branches if Z is clear.'],
  [/^beq/, 'jump', 'Branches if Z is set.'],
  [/^cli/, 'control', 'Clears I, which lets IRQ through.', '6502.interrupt.flag-delay'],
  [/^sei/, 'control', 'Sets I, which masks IRQ.', '6502.interrupt.flag-delay'],
  [/^cl/, 'control', 'Clears the flag.'],
  [/^se/, 'control', 'Sets the flag.'],
  [/^nop/, 'control', 'Changes nothing, but makes the reads of its addressing mode.'],
  [/^jam/, 'hang', 'Hangs the CPU until it is reset.', '6502.jam'],
  [/^slo/, 'bits', '`ASL` on memory, then `ORA` with the result.', COMBINED],
  [/^rla/, 'bits', '`ROL` on memory, then `AND` with the result.', COMBINED],
  [/^sre/, 'bits', '`LSR` on memory, then `EOR` with the result.', COMBINED],
  [/^rra/, 'bits', '`ROR` on memory, then `ADC` with the result.', COMBINED],
  [/^dcp/, 'arithmetic', '`DEC` on memory, then `CMP` with the result.', COMBINED],
  [/^isc/, 'arithmetic', '`INC` on memory, then `SBC` with the result.', COMBINED],
  [/^lax/, 'load', 'Loads both A and X.', COMBINED],
  [/^sax/, 'load', 'Stores A AND X.', COMBINED],
  [/^anc/, 'arithmetic', '`AND`, then copies N to the carry.', IMMEDIATE],
  [/^alr/, 'arithmetic', '`AND`, then `LSR A`.', IMMEDIATE],
  [/^arr/, 'arithmetic', '`AND`, then `ROR A`, with C and V set by the adder.', IMMEDIATE],
  [/^axs/, 'arithmetic', 'Subtracts the operand from A AND X, and leaves the result in X.', IMMEDIATE],
  [/^ane/, 'arithmetic', 'Loads A with (A OR a constant of the chip) AND X AND the operand.', '6502.unofficial.unstable'],
  [/^lxa/, 'load', 'Loads A and X with (A OR a constant of the chip) AND the operand.', '6502.unofficial.unstable'],
  [/^sha/, 'load', 'Stores A AND X AND (the high byte of the base address plus 1).', HIGH_BYTE],
  [/^sh[xy]/, 'load', 'Stores the register AND (the high byte of the base address plus 1).', HIGH_BYTE],
  [/^tas/, 'stack', 'Loads S with A AND X, and stores that AND (the high byte of the base address plus 1).', HIGH_BYTE],
  [/^las/, 'stack', 'Loads A, X and S with the operand AND S.'],
];
