import { ACCURACY_COIN, NMOS_DOC, nesRule, suite, wiki } from './nes-sources.js';
import type { Rule } from './rule.js';

/** The 6502's bus cycles, addressing and arithmetic. */
export const INSTRUCTION_RULES: readonly Rule[] = [
  nesRule({
    id: '6502.bus.every-cycle',
    title: 'Every cycle is a read or a write',
    statement:
      "The 6502 has no idle cycles. When it has nothing to transfer it reads something and discards it: a one-byte instruction reads the byte after its opcode, and a pull first reads the free byte that S points at. Such reads trigger a device's side effects like any other.",
    sources: [NMOS_DOC, suite('cpu_exec_space')],
    evidence: ['nes/cpu_exec_space/test_cpu_exec_space_ppuio.nes', 'accuracycoin/cpu/implied-dummy-reads'],
  }),
  nesRule({
    id: '6502.timing.cycles',
    title: 'Instruction timing',
    statement:
      'An instruction takes from two to eight cycles, fixed by its addressing mode and by whether it reads, writes or modifies. Only page crossings and taken branches add to that.',
    sources: [NMOS_DOC],
    evidence: ['nes/instr_timing/rom_singles/1-*.nes', 'accuracycoin/cpu/timing', 'nes/cpu_timing_test6/*'],
  }),
  nesRule({
    id: '6502.addressing.zero-page',
    title: 'Zero-page indexing stays in page 0',
    statement:
      '`zp,X`, `zp,Y` and `(zp,X)` read the unindexed address while the index is added, then drop any carry: `$FF,X` with X = 2 is `$0001`.',
    sources: [NMOS_DOC, wiki('CPU addressing modes')],
    evidence: [
      'nes/instr_test-v5/rom_singles/05-*.nes',
      'nes/instr_test-v5/rom_singles/08-*.nes',
      'accuracycoin/addressing/zero-page-indexed',
      'accuracycoin/addressing/indirect-x',
    ],
  }),
  nesRule({
    id: '6502.addressing.page-cross',
    title: 'Indexing reads before it carries',
    statement:
      '`abs,X`, `abs,Y` and `(zp),Y` first read from the address with only its low byte indexed. If there was no carry and the instruction only reads, that is the operand. Otherwise it is a dummy read, and the access takes one more cycle. `$FFFF` carries round to `$0000`.',
    sources: [wiki('CPU addressing modes'), suite('instr_misc')],
    evidence: [
      'nes/instr_misc/rom_singles/01-*.nes',
      'nes/instr_misc/rom_singles/03-*.nes',
      'nes/instr_misc/rom_singles/04-*.nes',
      'accuracycoin/cpu/dummy-reads',
      'accuracycoin/addressing/absolute-indexed',
      'nes/cpu_dummy_reads/*',
    ],
  }),
  nesRule({
    id: '6502.addressing.pointer-wrap',
    title: 'A pointer never crosses a page',
    statement:
      "A pointer's high byte is read from the same page as its low byte: `JMP ($10FF)` reads `$10FF` and `$1000`, and `($FF),Y` reads `$00FF` and `$0000`.",
    sources: [NMOS_DOC, suite('instr_test-v5')],
    evidence: [
      'nes/instr_test-v5/rom_singles/08-*.nes',
      'nes/instr_test-v5/rom_singles/09-*.nes',
      'nes/instr_test-v5/rom_singles/16-*.nes',
      'accuracycoin/addressing/indirect*',
    ],
  }),
  nesRule({
    id: '6502.rmw.double-write',
    title: 'Read-modify-write instructions write twice',
    statement:
      'A shift, rotate, increment or decrement of memory reads the byte, writes it back unchanged, and writes the result on the next cycle.',
    sources: [suite('cpu_dummy_writes')],
    // The readme says that a console fails the other ROM, as it cannot read OAM reliably.
    evidence: ['nes/cpu_dummy_writes/*ppumem.nes', 'accuracycoin/cpu/dummy-writes'],
  }),
  nesRule({
    id: '6502.branch.timing',
    title: 'Branch timing',
    statement:
      "A branch takes two cycles, three if taken, and four if the target is on another page than the next instruction. Cycle 3 reads the next opcode; cycle 4 reads the target's low byte on the old page.",
    sources: [NMOS_DOC, suite('instr_timing')],
    evidence: [
      'nes/instr_timing/rom_singles/2-*.nes',
      'nes/branch_timing_tests/*.nes',
      'accuracycoin/cpu/branch-dummy-reads',
    ],
  }),
  nesRule({
    id: '6502.stack',
    title: 'The stack is page 1',
    statement:
      'A push writes to `$0100` + S and then decrements S; a pull increments S and then reads. S wraps within the page.',
    sources: [NMOS_DOC],
    evidence: ['nes/instr_test-v5/rom_singles/11-*.nes'],
  }),
  nesRule({
    id: '6502.jsr',
    title: 'JSR pushes the address of its last byte',
    statement:
      '`JSR` pushes the return address less one, high byte first, and only then reads the high byte of its target. `RTS` adds the one back; `RTI` does not.',
    sources: [NMOS_DOC, suite('instr_test-v5')],
    evidence: [
      'nes/instr_test-v5/rom_singles/12-*.nes',
      'nes/instr_test-v5/rom_singles/13-*.nes',
      'nes/instr_test-v5/rom_singles/14-*.nes',
      'accuracycoin/cpu/jsr',
    ],
  }),
  nesRule({
    id: '6502.flags.break',
    title: 'B exists only on the stack',
    statement:
      'P has six flags. A pushed copy has bit 5 set, and bit 4 set by `PHP` and `BRK` but clear for IRQ and NMI. `PLP` and `RTI` ignore both bits.',
    sources: [wiki('Status flags')],
    evidence: [
      'nes/instr_test-v5/rom_singles/11-*.nes',
      'nes/instr_test-v5/rom_singles/15-*.nes',
      'nes/instr_test-v5/rom_singles/16-*.nes',
      'accuracycoin/cpu/b-flag',
    ],
  }),
  nesRule({
    id: '6502.alu.add',
    title: 'ADC and SBC',
    statement:
      "`ADC` adds the operand and C to A. `SBC` does the same with the operand's complement, so C means no borrow. V is set when the signed result lies outside -128 to 127.",
    sources: [NMOS_DOC, wiki('Status flags')],
    evidence: ['nes/instr_test-v5/rom_singles/03-*.nes'],
  }),
  nesRule({
    id: '6502.alu.compare',
    title: 'Comparisons',
    statement:
      '`CMP`, `CPX` and `CPY` subtract without borrow and keep only the flags: C if the register is at least the operand, Z if equal, and N from bit 7 of the difference. V and D play no part.',
    sources: [NMOS_DOC, wiki('Status flags')],
    evidence: ['nes/instr_test-v5/rom_singles/03-*.nes'],
  }),
  nesRule({
    id: '6502.alu.bit',
    title: 'BIT',
    statement:
      '`BIT` copies bits 7 and 6 of its operand to N and V, and sets Z if the operand has no bit in common with A.',
    sources: [wiki('Instruction reference')],
    evidence: ['nes/instr_test-v5/rom_singles/04-*.nes'],
  }),
  nesRule({
    id: '6502.alu.shift',
    title: 'Shifts, rotates and increments',
    statement:
      'Shifts bring in 0, and rotates bring in C; both leave the bit shifted out in C. Increments and decrements change only N and Z.',
    sources: [NMOS_DOC, wiki('Status flags')],
    evidence: ['nes/instr_test-v5/rom_singles/02-*.nes', 'nes/instr_test-v5/rom_singles/04-*.nes'],
  }),
  nesRule({
    id: '6502.decimal',
    title: 'Decimal mode on an NMOS 6502',
    statement:
      "With D set, `ADC` and `SBC` adjust each digit, and C is the decimal carry. After `ADC`, Z is that of the binary sum, and N and V are taken when only the low digit has been adjusted. After `SBC`, all flags are the binary ones. The NES's CPU lacks this mode.",
    sources: [NMOS_DOC],
    evidence: [],
  }),
  nesRule({
    id: '6502.decimal.2a03',
    title: 'The NES has no decimal mode',
    statement: "The 2A03's D flag can be set, cleared, pushed and pulled, but arithmetic is always binary.",
    sources: [wiki('Status flags')],
    evidence: ['nes/instr_test-v5/rom_singles/03-*.nes', 'accuracycoin/cpu/decimal-flag'],
  }),
  nesRule({
    id: '6502.unofficial.combined',
    title: 'Opcodes ending in binary 11 do two things',
    statement:
      'Such an opcode runs both of its neighbours. `SLO`, `RLA`, `SRE`, `RRA`, `DCP` and `ISC` modify memory and then use the result as the operand of `ORA`, `AND`, `EOR`, `ADC`, `CMP` and `SBC`. `LAX` loads A and X; `SAX` stores their AND.',
    sources: [wiki('Programming with unofficial opcodes'), NMOS_DOC],
    evidence: [
      'nes/instr_test-v5/rom_singles/0[4-9]-*.nes',
      'accuracycoin/unofficial/*-{slo,rla,sre,rra,dcp,isc,sax,lax}',
    ],
  }),
  nesRule({
    id: '6502.unofficial.nop',
    title: 'Unofficial NOPs still read',
    statement:
      'Twenty-seven unofficial opcodes change nothing, but have an addressing mode and perform its reads, page-crossing cycle included.',
    sources: [wiki('Programming with unofficial opcodes')],
    evidence: [
      'nes/instr_test-v5/rom_singles/0[2-7]-*.nes',
      'nes/instr_misc/rom_singles/04-*.nes',
      'accuracycoin/cpu/nops',
    ],
  }),
  nesRule({
    id: '6502.unofficial.immediate',
    title: 'Unofficial immediate instructions',
    statement:
      '`ANC` is `AND` that also copies N to C. `ALR` is `AND` then `LSR`. `ARR` is `AND` then `ROR`, with C from bit 6 of the result and V from bit 6 XOR bit 5. `AXS` sets X to (A AND X) less the operand, with the flags of `CMP`. `$EB` is `SBC`.',
    sources: [wiki('Programming with unofficial opcodes'), NMOS_DOC],
    evidence: ['nes/instr_test-v5/rom_singles/03-*.nes', 'accuracycoin/unofficial/*-{anc,asr,arr,axs,sbc}'],
  }),
  nesRule({
    id: '6502.unofficial.unstable',
    title: 'ANE and LXA depend on the chip',
    statement:
      '`ANE` sets A to (A OR k) AND X AND the operand; `LXA` sets A and X to (A OR k) AND the operand. The constant k varies with the chip. It is usually `$EE`; for `LXA` on the NES it is `$FF`.',
    sources: [NMOS_DOC, suite('instr_test-v5')],
    evidence: ['nes/instr_test-v5/rom_singles/03-*.nes', 'accuracycoin/unofficial/*-{ane,lxa}'],
  }),
  nesRule({
    id: '6502.unofficial.high-byte-store',
    title: 'SHA, SHX, SHY and TAS mix data with address',
    statement:
      'These store their value ANDed with one more than the high byte of the unindexed address. If indexing crosses a page, the stored byte also replaces the high byte of the address. `TAS` first sets S to A AND X.',
    sources: [NMOS_DOC],
    evidence: ['nes/instr_test-v5/rom_singles/07-*.nes', 'accuracycoin/unofficial/*-sh?'],
  }),
  nesRule({
    id: '6502.unofficial.halted-store',
    title: 'A halt changes what SHA, SHX, SHY and TAS store',
    statement:
      'If DMA halts the CPU on the cycle before the write, the value is stored without the AND with the high byte of the address.',
    sources: [ACCURACY_COIN],
    evidence: ['accuracycoin/unofficial/*-sh?'],
  }),
  nesRule({
    id: '6502.jam',
    title: 'Twelve opcodes hang the CPU',
    statement:
      'After `$02`, `$12`, `$22`, `$32`, `$42`, `$52`, `$62`, `$72`, `$92`, `$B2`, `$D2` or `$F2`, no further opcode is fetched and no interrupt is taken until reset.',
    sources: [wiki('CPU unofficial opcodes')],
    evidence: [],
  }),
];
