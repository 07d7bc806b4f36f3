import { nesRule, suite, wiki } from './nes-sources.js';
import type { Rule } from './rule.js';

/** The 6502's interrupts and reset. */
export const INTERRUPT_RULES: readonly Rule[] = [
  nesRule({
    id: '6502.interrupt.sequence',
    title: 'The interrupt sequence',
    statement:
      "IRQ, NMI and `BRK` take seven cycles: two reads at PC, pushes of PC and P, and two reads of the vector (`$FFFA` for NMI, otherwise `$FFFE`). I is set. Only `BRK` advances PC, by two. The handler's first instruction always runs before another interrupt.",
    sources: [wiki('CPU interrupts')],
    evidence: ['nes/instr_test-v5/rom_singles/15-*.nes', 'nes/cpu_interrupts_v2/rom_singles/[23]-*.nes'],
  }),
  nesRule({
    id: '6502.interrupt.polling',
    title: 'Interrupts are polled before the last cycle',
    statement:
      "An interrupt follows an instruction if it was requested by the end of that instruction's last cycle but one. A later request waits for the next instruction.",
    sources: [wiki('CPU interrupts')],
    evidence: [
      'nes/cpu_interrupts_v2/rom_singles/[45]-*.nes',
      'nes/ppu_vbl_nmi/rom_singles/04-*.nes',
      'accuracycoin/vblank/nmi-{control,timing}',
      'nes/vbl_nmi_timing/7*',
    ],
  }),
  nesRule({
    id: '6502.interrupt.irq-level',
    title: 'IRQ is a level',
    statement:
      'IRQ is not latched. A request that ends before the poll is lost, and one that lasts interrupts again whenever I is clear.',
    sources: [wiki('CPU interrupts')],
    evidence: ['nes/cpu_interrupts_v2/rom_singles/1-*.nes', 'accuracycoin/interrupts/flag-latency'],
  }),
  nesRule({
    id: '6502.interrupt.nmi-edge',
    title: 'NMI is an edge',
    statement:
      'Asserting NMI latches one request, however short or long the pulse, and I does not mask it. It wins over IRQ.',
    sources: [wiki('CPU interrupts')],
    evidence: [
      'nes/ppu_vbl_nmi/rom_singles/04-*.nes',
      'nes/cpu_interrupts_v2/rom_singles/3-*.nes',
      'accuracycoin/vblank/nmi-control',
    ],
  }),
  nesRule({
    id: '6502.interrupt.flag-delay',
    title: 'CLI, SEI and PLP act one instruction late',
    statement:
      'These change I after their own poll. So one instruction runs after `CLI` before a waiting IRQ, and an IRQ can be taken just after `SEI`, pushing P with I set. `RTI` changes I before its poll.',
    sources: [wiki('CPU interrupts'), suite('cpu_interrupts_v2')],
    evidence: ['nes/cpu_interrupts_v2/rom_singles/1-*.nes', 'accuracycoin/interrupts/flag-latency'],
  }),
  nesRule({
    id: '6502.interrupt.branch-delay',
    title: 'A short taken branch delays an interrupt',
    statement:
      'A branch polls before its second cycle, and again only before a fourth. An interrupt first requested in cycle 2 of a three-cycle branch waits until after the next instruction.',
    sources: [wiki('CPU interrupts'), suite('cpu_interrupts_v2')],
    evidence: ['nes/cpu_interrupts_v2/rom_singles/5-*.nes'],
  }),
  nesRule({
    id: '6502.interrupt.hijack',
    title: 'NMI can take over BRK or IRQ',
    statement:
      'The vector is chosen after cycle 4 of the sequence. An NMI requested by then is served instead, with the pushes of the original: a `BRK` is lost, though its B bit is on the stack.',
    sources: [wiki('CPU interrupts'), suite('cpu_interrupts_v2')],
    evidence: ['nes/cpu_interrupts_v2/rom_singles/[23]-*.nes', 'accuracycoin/interrupts/nmi-*'],
  }),
  nesRule({
    id: '6502.reset',
    title: 'Reset',
    statement:
      'Reset takes seven cycles. It sets I, lowers S by three without writing, and jumps through `$FFFC`. Other registers are kept. At power-on A, X and Y are 0, and S ends at `$FD`.',
    sources: [wiki('CPU interrupts'), suite('cpu_reset')],
    evidence: ['nes/cpu_reset/*.nes'],
  }),
];
