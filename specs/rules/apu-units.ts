import {
  apuRule,
  blargg,
  DOCBOY,
  MONOCHROME,
  PAN_DETAILS,
  PAN_REGISTERS,
  SAMEBOY,
  SAMESUITE,
  sameSuite,
} from './apu-sources.js';
import type { Rule } from './rule.js';
import { docBoySource } from './sources.js';

/** The frame sequencer and the slow units that it clocks. */
export const APU_UNIT_RULES: readonly Rule[] = [
  apuRule({
    id: 'apu.sequencer.divider',
    title: 'DIV clocks the frame sequencer',
    statement:
      'The sequencer steps when bit 4 of `DIV` falls (bit 5 in double speed), 512 times a second. Writing `DIV` while that bit is high makes it fall, and so steps the sequencer early.',
    sources: [PAN_DETAILS, SAMESUITE],
    evidence: [sameSuite('div_write_trigger'), sameSuite('channel_*_stop_div')],
  }),
  apuRule({
    id: 'apu.sequencer.steps',
    title: 'What each sequencer step clocks',
    statement:
      'Counting from power-on, steps 1, 3, 5 and 7 clock the lengths, steps 3 and 7 the sweep, and step 7 the envelope timers. The pattern repeats every eight steps.',
    sources: [PAN_DETAILS, SAMESUITE],
    evidence: [blargg('07')],
  }),
  apuRule({
    id: 'apu.sequencer.power-on',
    title: 'Power-on with the DIV bit high loses a step',
    statement:
      'If the APU is switched on while the DIV bit is high, the first fall of that bit is ignored. Until the second, the length clock is high, as if lengths had just been clocked.',
    sources: [SAMESUITE, SAMEBOY],
    evidence: [sameSuite('div_*_10')],
  }),
  apuRule({
    id: 'apu.length.count',
    title: 'A length counter ends the note',
    statement:
      '`NRx1` loads 64 minus its low six bits (256 minus the byte for channel 3), at any time. While `NRx4` bit 6 is set the counter counts down at 256 Hz, whether or not the channel plays, and reaching 0 stops the channel.',
    sources: [PAN_REGISTERS],
    evidence: [blargg('02')],
  }),
  apuRule({
    id: 'apu.length.extra-clock',
    title: 'Enabling the length can clock it',
    statement:
      'Setting `NRx4` bit 6 when it was clear, between a sequencer step that clocked the lengths and the next step, counts once more. If that reaches 0 and the write is not a trigger, the channel stops.',
    sources: [PAN_DETAILS],
    evidence: [blargg('03'), sameSuite('channel_3_stop_div')],
  }),
  apuRule({
    id: 'apu.length.any-write',
    title: 'Early CGBs clock the length on any NRx4 write',
    statement:
      'Up to CPU CGB B, the extra count needs only that the length was disabled before the write: bit 6 of the value written does not matter.',
    models: ['cgb0'],
    sources: [PAN_DETAILS, SAMESUITE],
    evidence: [],
  }),
  apuRule({
    id: 'apu.length.trigger',
    title: 'A trigger refills an empty length counter',
    statement:
      'A trigger leaves a running length alone, and sets an expired one to 64 (256 for channel 3). If the length is enabled and the last sequencer step clocked the lengths, it gets one less.',
    sources: [PAN_DETAILS],
    evidence: [blargg('02'), blargg('03')],
  }),
  apuRule({
    id: 'apu.envelope.step',
    title: 'The envelope steps the volume',
    statement:
      'A trigger loads the volume and a timer from `NRx2`. The timer counts on sequencer step 7. When it has run out, the next rise of the DIV bit reloads it and arms a step, and the fall after that moves the volume by one. A trigger between steps 7 and 8 therefore waits a whole extra round.',
    sources: [SAMESUITE, SAMEBOY, PAN_DETAILS],
    evidence: [sameSuite('channel_*_volume_div'), sameSuite('div_write_trigger_volume')],
  }),
  apuRule({
    id: 'apu.envelope.limit',
    title: 'The envelope stops at its end',
    statement:
      'A step that would take the volume below 0 or above 15 stops the envelope until the next trigger. The channel stays on.',
    sources: [PAN_REGISTERS, SAMEBOY],
    evidence: [],
  }),
  apuRule({
    id: 'apu.envelope.pace',
    title: 'Changing the pace while playing',
    statement:
      'A new pace is used from the next reload of the timer. A pace of 0 stops the steps at once. Going from 0 to another pace soon after a trigger finds the timer already run out, so a step follows within two sequencer steps. Pan Docs has the timer treat a pace of 0 as 8, which SameSuite contradicts.',
    sources: [SAMESUITE, SAMEBOY],
    evidence: [sameSuite('channel_*_nrx2_speed_change')],
  }),
  apuRule({
    id: 'apu.envelope.zombie',
    title: 'Writing NRx2 while playing changes the volume',
    statement:
      'Call the envelope parked when its old pace is 0 and it has not stopped. On CPU CGB E, turning it from falling to rising makes the volume v into 15 - v if parked and 14 - v if not; turning it to falling gives 16 - v. Then, unless it has just turned to rising, a parked envelope steps once if the new low nibble is not 0. All of this is modulo 16. On every model, writing `x8` over `x8` adds one.',
    sources: [SAMESUITE, SAMEBOY, PAN_DETAILS],
    evidence: [sameSuite('channel_?_nrx2_glitch'), sameSuite('channel_1_volume')],
  }),
  apuRule({
    id: 'apu.envelope.double-speed',
    title: 'The volume moves late in double speed',
    statement:
      'In double speed on CPU CGB D and E, the volume changes one M-cycle after the fall of the DIV bit that steps it.',
    models: ['cgbd', 'cgb'],
    sources: [SAMEBOY],
    evidence: ['docboy/cgb/double_speed/apu/ch2/double_speed_apu_ch2_volume_sweep_b_round1.gbc'],
  }),
  apuRule({
    id: 'apu.sweep.step',
    title: 'The sweep rewrites the period',
    statement:
      'Every `pace` 128ths of a second, channel 1 takes the period worked out by the last calculation (p plus or minus p shifted right) unless the shift is 0, and a new calculation starts. So a period written in between is lost. A pace of 0 makes no steps, but its timer still runs round in eights. Pan Docs describes a shadow register and an enabled flag; the model has the latches of an adder in their place, as SameBoy does, and no flag.',
    sources: [PAN_DETAILS, SAMEBOY],
    evidence: [blargg('04'), blargg('05'), sameSuite('channel_1_sweep')],
  }),
  apuRule({
    id: 'apu.sweep.overflow',
    title: 'A sum above 7FF stops channel 1',
    statement:
      'When a calculation that adds gives more than `7FF`, channel 1 stops, a whole step before that period would have been used. This holds with a shift of 0 too. A subtraction never stops it.',
    sources: [PAN_DETAILS],
    evidence: [blargg('04'), blargg('06')],
  }),
  apuRule({
    id: 'apu.sweep.trigger',
    title: 'A trigger starts a calculation',
    statement:
      'A trigger reloads the sweep timer and clears both operands of the adder. If the shift is not 0 it starts a calculation, even with a pace of 0, which can stop the channel but does not change the period.',
    sources: [PAN_DETAILS, SAMEBOY],
    evidence: [blargg('04'), blargg('06')],
  }),
  apuRule({
    id: 'apu.sweep.calculation-time',
    title: 'A calculation takes a microsecond a bit',
    statement:
      'The period is shifted one bit per 1 MiHz clock, so an overflow stops the channel `shift` + 1 clocks after a sweep step, `shift` + 3 after a trigger, and `shift` + 2 after a trigger that interrupts a calculation. In double speed the sweep step itself comes a tick after the fall of the DIV bit.',
    sources: [SAMESUITE, SAMEBOY, DOCBOY],
    evidence: [sameSuite('channel_1_sweep'), sameSuite('channel_1_sweep_restart')],
  }),
  apuRule({
    id: 'apu.sweep.late-write',
    title: 'A calculation takes its inputs a moment after it starts',
    statement:
      'The shift and the period are read one and a half microseconds after a trigger, and on the first shifter clock of a sweep step, so a write in between is used. Such a write also sets the pace that the timer reloads, and a shift that leaves 0 still stores the pending sum.',
    sources: [DOCBOY],
    evidence: [
      'docboy/cgb/double_speed/apu/ch1/double_speed_apu_ch1_period_sweep_change_step_7_to_1_during_recalc_round2.gbc',
    ],
  }),
  apuRule({
    id: 'apu.sweep.pause',
    title: 'A shift of 0 pauses a calculation',
    statement:
      'While the shift is 0 the shifter gets no clock, and the calculation resumes when it is not. That write makes one shift itself if it comes while the clock is high, which in normal speed happens only on chips that see the precharge. The gate is inferred.',
    sources: [DOCBOY, SAMEBOY],
    evidence: ['docboy/dmg/apu/ch1_period_sweep_change_step_7_to_0_during_recalc_then_7_delayed_round1.gb'],
  }),
  apuRule({
    id: 'apu.sweep.carry-hazard',
    title: 'A sum of exactly 7FF can stop a monochrome channel 1',
    statement:
      'After a sweep step, though not after a trigger, a sum of `7FF` counts as an overflow. Pan Docs gives only sums above `7FF`. We infer that a carry left from the previous operands ripples out through the sum of all ones, so the model does it only if those had one.',
    models: MONOCHROME,
    sources: [docBoySource('dmg/apu/ch1')],
    evidence: [
      'docboy/dmg/apu/ch1_period_sweep_step6_period93_round2.gb',
      'docboy/dmg/apu/ch1_period_sweep_step7_period247.gb',
    ],
  }),
  apuRule({
    id: 'apu.sweep.trigger-hold',
    title: 'A trigger hides a sweep clock just after it',
    statement:
      'The sweep timer misses a 128 Hz clock that comes up to two microseconds after a trigger, or up to one on monochrome models and CPU CGB D.',
    sources: [SAMESUITE, SAMEBOY],
    evidence: [sameSuite('channel_1_sweep_restart_2')],
  }),
  apuRule({
    id: 'apu.sweep.leave-subtract',
    title: 'Leaving subtraction stops channel 1',
    statement:
      'Clearing `NR10` bit 3 stops channel 1 if the last calculation since the trigger was a subtraction: the adder subtracts by adding a complement, and the carry that this always makes now counts as an overflow.',
    sources: [PAN_DETAILS, SAMEBOY],
    evidence: [blargg('05')],
  }),
];
