import type { Rule } from './rule.js';
import { docBoySource, onColor, panDocs, sameBoySource } from './sources.js';

export const SPEED_RULES: readonly Rule[] = onColor([
  {
    id: 'cgb.speed-switch',
    title: 'STOP switches speed',
    statement:
      'With `KEY1` bit 0 set, the speed changes and the divider restarts two M-cycles after `STOP` is fetched. The CPU then sleeps until the divider has counted `$8000` M-cycles, or until an interrupt; if one was pending it does not sleep at all. Double speed doubles the CPU, the timer, the serial port and OAM DMA, but not the PPU, the APU or VRAM DMA. Pan Docs gives a pause of 2,050 M-cycles in which `DIV` stands still. Tests that time the pause against the PPU and `TIMA` find the longer one, with the timer running.',
    sources: [panDocs('CGB_Registers'), docBoySource('cgb/double_speed/timers'), sameBoySource('sm83_cpu.c')],
    evidence: [
      'shootout/daid/speed_switch_timing*',
      'shootout/blargg/interrupt_time.gb',
      'docboy/cgb/double_speed/timers/speed_switch_to_double_timers_div_a_round1.gbc',
    ],
  },
  {
    id: 'cgb.speed-switch.divider',
    title: 'The switch clears the divider in mid-count',
    statement:
      'Like a write to `DIV`, the switch increments `TIMA` if the watched bit is high. The fastest setting sees the count of the M-cycle in which the switch happens; the other three see the count before it. That the reset overtakes a carry rippling through the divider is our inference.',
    sources: [docBoySource('cgb/double_speed/timers')],
    evidence: ['docboy/cgb/double_speed/timers/speed_switch_to_double_timers_tima_262khz_round2.gbc'],
  },
  {
    id: 'cgb.speed-switch.phase',
    title: 'Slowing down moves the CPU by a dot',
    statement:
      'A switch to normal speed takes one dot less than a whole number of M-cycles, as the PPU counts them. If the LCD stays on, the CPU meets odd dots from then on, and repeated switches reach all four alignments. The APU keeps its place against the CPU.',
    sources: [docBoySource('cgb/double_speed/ppu')],
    evidence: [
      'docboy/cgb/double_speed/ppu/double_speed_ppu_d3_hblank_scx0_round1.gbc',
      'docboy/cgb/double_speed/ppu/double_speed_ppu_d3_hblank_scx2_round1.gbc',
    ],
  },
]);
