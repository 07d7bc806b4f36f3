import { APU_CHANNEL_RULES } from './apu-channels.js';
import {
  apuRule,
  blargg,
  COLOR,
  DOCBOY,
  MONOCHROME,
  PAN_DETAILS,
  PAN_POWER_UP,
  PAN_REGISTERS,
  SAMEBOY,
  SAMESUITE,
  sameSuite,
} from './apu-sources.js';
import { APU_UNIT_RULES } from './apu-units.js';
import type { Rule } from './rule.js';

export const APU_RULES: readonly Rule[] = [
  apuRule({
    id: 'apu.registers',
    title: 'Unused and write-only bits read as 1',
    statement:
      'A sound register reads back as written, except that unused bits, lengths, periods and trigger bits read as 1. `FF15`, `FF1F` and `FF27`-`FF2F` read `FF`. The low four bits of `NR52` tell which channels are playing and cannot be written.',
    sources: [PAN_REGISTERS],
    evidence: [blargg('01')],
  }),
  apuRule({
    id: 'apu.power',
    title: 'Switching the APU off clears it',
    statement:
      'Clearing `NR52` bit 7 stops every channel and zeroes `NR10` to `NR51`, which ignore writes until the bit is set again. Wave RAM keeps its contents and stays accessible.',
    sources: [PAN_REGISTERS],
    evidence: [blargg('01'), blargg('11')],
  }),
  apuRule({
    id: 'apu.power.length',
    title: 'Length counters and the power switch',
    statement:
      'On monochrome models the length counters keep their values while the APU is off, and `NRx1` can still load them (but not the duty). On the CGB they are cleared and cannot be loaded.',
    sources: [PAN_REGISTERS],
    evidence: [blargg('08'), blargg('11')],
  }),
  apuRule({
    id: 'apu.boot',
    title: 'The APU after the boot ROM',
    statement:
      'The APU is on, with `NR11` = `80`, `NR12` = `F3`, `NR50` = `77` and `NR51` = `F3`. Channel 1 is still playing the chime at volume 0, so `NR52` reads `F1`; the SGB plays no chime and reads `F0`. On the DMG and MGB the frame sequencer has just made its step 1. CGBs after the first leave `00` and `FF` alternately in wave RAM.',
    sources: [
      PAN_POWER_UP,
      {
        title: 'SameBoy: its CGB boot ROM',
        url: 'https://github.com/LIJI32/SameBoy/blob/master/BootROMs/cgb_boot.asm',
      },
    ],
    evidence: [
      'shootout/mooneye/acceptance/boot_hwio-dmgABCmgb.gb',
      'docboy/dmg/apu/ch1_length_timer_delay0.gb',
    ],
  }),
  apuRule({
    id: 'apu.clock-phase',
    title: 'The slower clocks start with the APU',
    statement:
      'The APU runs at 2 MiHz at either CPU speed. Its 1 MiHz and 512 KiHz clocks are divided from that, and their phase is set by the write that switches it on. In double speed a trigger can therefore fall between two 1 MiHz edges, and waits for the next.',
    sources: [SAMESUITE],
    evidence: [sameSuite('channel_*_align*')],
  }),
  apuRule({
    id: 'apu.pcm',
    title: 'PCM12 and PCM34 show the digital outputs',
    statement:
      '`FF76` holds the output of channel 1 in its low nibble and of channel 2 in its high nibble; `FF77` does the same for channels 3 and 4. A stopped channel gives 0. Both are read-only.',
    models: COLOR,
    sources: [PAN_DETAILS],
    evidence: [sameSuite('channel_*_delay')],
  }),
  apuRule({
    id: 'apu.pcm.early-read',
    title: 'Early CGBs miss an output that rises during the read',
    statement:
      'Up to CPU CGB C, a bit of channel 1, 2 or 4 that rises on the tick of a `PCM12` or `PCM34` read is read as 0. The glitch is measured for pulse steps; that it is an AND of the two values is inferred.',
    models: ['cgb0', 'cgbc'],
    sources: [SAMESUITE, SAMEBOY],
    evidence: [],
  }),
  apuRule({
    id: 'apu.trigger',
    title: 'A trigger starts a channel whose DAC is on',
    statement:
      'Writing `NRx4` with bit 7 set restarts the channel and sets its bit in `NR52`, unless its DAC is off. Switching the DAC on afterwards does not start it.',
    sources: [PAN_REGISTERS],
    evidence: [blargg('02'), blargg('03')],
  }),
  apuRule({
    id: 'apu.trigger.synchroniser',
    title: 'A trigger needs three microseconds to itself',
    statement:
      'Channels 1, 2 and 4 take a trigger on the next 1 MiHz edge, and count on until then. A second trigger for the following edge is lost. One for the edge after that waits for the third. This is measured on channels 1 and 4 of a CGB and on channel 1 of a DMG; the chain of latches behind it is inferred.',
    sources: [DOCBOY],
    evidence: ['docboy/cgb/double_speed/apu/ch1/double_speed_apu_ch1_retrigger_same_period_75_0_57.gbc'],
  }),
  apuRule({
    id: 'apu.dac',
    title: 'Each channel has a DAC',
    statement:
      'A DAC is on while any of the top five bits of `NRx2` is set (bit 7 of `NR30` for channel 3); switching it off stops the channel. It maps digital 0 to its highest level and 15 to its lowest. A DAC that is off gives the middle level.',
    sources: [PAN_DETAILS],
    evidence: [blargg('02')],
  }),
  apuRule({
    id: 'apu.mixer',
    title: 'Panning and master volume',
    statement:
      'The high nibble of `NR51` picks the DACs summed on the left, and the low nibble those on the right. Each sum is multiplied by its three bits of `NR50` plus one, so 0 is quiet but not silent.',
    sources: [PAN_REGISTERS, PAN_DETAILS],
    evidence: [],
  }),
  apuRule({
    id: 'apu.high-pass',
    title: 'A capacitor removes the constant level',
    statement:
      'A steady level on either output decays by a factor of 0.999958 a dot on the DMG, and 0.998943 on the MGB and CGB. While all four DACs are off the output is 0.',
    sources: [PAN_DETAILS],
    evidence: [],
  }),
  apuRule({
    id: 'apu.write-precharge',
    title: 'Older chips see FF before the value written',
    statement:
      'On monochrome models (and CGB revisions up to C) a write to `NR10`, `NRx2` or `NR43` acts as a write of `FF` followed at once by the real value. So any `NRx2` write can disturb the volume, an `NR10` write stops channel 1 when the pending sum is exactly `7FF`, and an `NR43` write shifts the LFSR when the selected counter bit is high. Consoles vary in the details.',
    models: [...MONOCHROME, 'cgb0', 'cgbc'],
    sources: [SAMEBOY, PAN_DETAILS],
    evidence: [],
  }),
  ...APU_UNIT_RULES,
  ...APU_CHANNEL_RULES,
];
