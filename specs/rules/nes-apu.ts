import { ACCURACY_COIN, nesRule, suite, wiki } from './nes-sources.js';
import type { Rule } from './rule.js';

/** The 2A03's sound hardware. */
export const NES_APU_RULES: readonly Rule[] = [
  nesRule({
    id: 'nes.apu.frame-counter',
    title: 'The frame counter',
    statement:
      'Envelopes and the linear counter are clocked 7,457, 14,913, 22,371 and 29,829 cycles into a sequence of 29,830; lengths and sweeps on the second and fourth of these. In five-step mode the fourth comes at 37,281, and the sequence lasts 37,282.',
    sources: [wiki('APU Frame Counter'), suite('blargg_apu_2005.07.30')],
    evidence: ['nes/apu_test/rom_singles/5-*.nes', 'accuracycoin/apu/*-step', 'nes/blargg_apu*/0[56]*'],
  }),
  nesRule({
    id: 'nes.apu.frame-write',
    title: 'Writing $4017',
    statement:
      "A write restarts the sequence three or four cycles later, whichever lands on the APU's half-rate clock. Choosing five-step mode also clocks every unit at that moment.",
    sources: [wiki('APU Frame Counter'), suite('blargg_apu_2005.07.30')],
    evidence: ['nes/apu_test/rom_singles/[145]-*.nes', 'nes/blargg_apu*/04*'],
  }),
  nesRule({
    id: 'nes.apu.frame-irq',
    title: 'The frame IRQ',
    statement:
      "In four-step mode, unless bit 6 of `$4017` is set, the IRQ flag is set on each of the sequence's last three cycles. Reading `$4015` or setting that bit clears it.",
    sources: [suite('blargg_apu_2005.07.30')],
    evidence: [
      'nes/apu_test/rom_singles/[36]-*.nes',
      'accuracycoin/apu/frame-irq',
      'nes/blargg_apu*/0[378]*',
    ],
  }),
  nesRule({
    id: 'nes.apu.frame-flag',
    title: '$4015 shows the frame flag for a whole APU cycle',
    statement:
      'Bit 6 can fall only as a get cycle begins, so a read on a get cycle and another just after both see it. Even with interrupts inhibited it shows on cycles 29,828 and 29,829 of the four-step sequence, without an IRQ.',
    sources: [ACCURACY_COIN],
    evidence: ['accuracycoin/apu/frame-irq'],
  }),
  nesRule({
    id: 'nes.apu.status',
    title: '$4015',
    statement:
      "A read shows which length counters are not 0, whether the DMC has bytes left, and both IRQ flags. Writing 0 to a channel's bit clears its length and keeps it clear. Any write clears the DMC's flag.",
    sources: [wiki('APU')],
    evidence: [
      'nes/apu_test/rom_singles/[17]-*.nes',
      'accuracycoin/apu/{length-counter,dmc}',
      'nes/blargg_apu*/01*',
    ],
  }),
  nesRule({
    id: 'nes.apu.length',
    title: 'Length counters',
    statement:
      "Writing a channel's last register loads its length from a table of 32, if the channel is enabled. Unless halted it counts down twice a sequence, and at 0 silences the channel.",
    sources: [wiki('APU Length Counter'), wiki('APU Frame Counter')],
    evidence: ['nes/apu_test/rom_singles/[12]-*.nes', 'accuracycoin/apu/length-*', 'nes/blargg_apu*/0[12]*'],
  }),
  nesRule({
    id: 'nes.apu.length-race',
    title: 'Writing as the length is clocked',
    statement:
      'A change of the halt flag that coincides with the clock comes too late for it. A reload that coincides with it is ignored if the counter counted.',
    sources: [suite('blargg_apu_2005.07.30')],
    evidence: ['nes/blargg_apu*/1[01]*'],
  }),
  nesRule({
    id: 'nes.apu.envelope',
    title: 'Envelopes',
    statement:
      'Unless its volume is constant, a pulse or noise channel restarts at 15 on the clock after a note begins, then falls by one every V + 1 clocks. At 0 it stays, or wraps to 15 if looping.',
    sources: [wiki('APU Envelope')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.apu.pulse',
    title: 'Pulse channels',
    statement:
      'A pulse wave has eight steps of 2(t + 1) cycles, of which 1, 2, 4 or 6 are high. Writing the last register restarts the steps but not the timer.',
    sources: [wiki('APU Pulse')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.apu.sweep',
    title: 'Sweeps',
    statement:
      'A sweep adds or subtracts the period shifted right; pulse 1 subtracts one more than pulse 2. A period under 8, or a sum over `$7FF`, mutes the channel even if the sweep is off.',
    sources: [wiki('APU Pulse')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.apu.triangle',
    title: 'The triangle channel',
    statement:
      'The wave has 32 steps of t + 1 cycles, from 15 down to 0 and back. It moves only while both the length counter and the linear counter are above 0, and otherwise holds its level.',
    sources: [wiki('APU Triangle')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.apu.noise',
    title: 'The noise channel',
    statement:
      'A 15-bit register shifts right, taking in bit 0 XOR bit 1, which repeats after 32,767 steps; or bit 0 XOR bit 6, which repeats after 93 or 31. The channel is silent while bit 0 is set.',
    sources: [wiki('APU Noise')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.apu.dmc',
    title: 'The delta modulation channel',
    statement:
      'The DMC plays 16L + 1 bytes from `$C000` + 64A, low bit first, at one of 16 rates. Each bit moves a 7-bit level up or down by 2, if it stays in range. The address wraps from `$FFFF` to `$8000`.',
    sources: [wiki('APU DMC')],
    evidence: ['nes/apu_test/rom_singles/[78]-*.nes', 'accuracycoin/apu/dmc'],
  }),
  nesRule({
    id: 'nes.apu.dmc-irq',
    title: 'A sample ends when its last byte is fetched',
    statement:
      'As the last byte reaches the one-byte buffer, before it is heard, the sample restarts if it loops, or else sets the IRQ flag if that is enabled.',
    sources: [wiki('APU DMC')],
    evidence: ['nes/apu_test/rom_singles/7-*.nes', 'accuracycoin/apu/dmc'],
  }),
  nesRule({
    id: 'nes.apu.mixer',
    title: 'The mixer is not linear',
    statement:
      "The pulses share one resistor network and the other channels another. Within each, a louder channel makes the rest quieter, so the DMC's level acts as a volume control for the triangle and noise.",
    sources: [wiki('APU Mixer')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.apu.reset',
    title: 'The APU at power-on and reset',
    statement:
      'Both act as a write of 0 to `$4015`, clear the frame IRQ flag, and write `$4017` about ten cycles before the first instruction: with 0 at power-on, and with its last value at reset.',
    sources: [suite('apu_reset')],
    evidence: [
      'nes/apu_reset/4015_cleared.nes',
      'nes/apu_reset/4017_written.nes',
      'nes/apu_reset/4017_timing.nes',
      'nes/apu_reset/irq_flag_cleared.nes',
      'nes/apu_reset/works_immediately.nes',
      'nes/blargg_apu*/09*',
    ],
  }),
];
