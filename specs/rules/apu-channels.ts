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

/** The pulse, wave and noise generators. */
export const APU_CHANNEL_RULES: readonly Rule[] = [
  apuRule({
    id: 'apu.pulse.period',
    title: 'A pulse position lasts 2048 - period microseconds',
    statement:
      'A counter climbs at 1 MiHz from the period value. Each overflow past `7FF` reloads it and moves to the next of eight positions, so the pitch is 131072 / (2048 - period) Hz.',
    sources: [PAN_REGISTERS],
    evidence: [sameSuite('channel_[12]_delay')],
  }),
  apuRule({
    id: 'apu.pulse.duty',
    title: 'The four duty patterns',
    statement:
      'From position 0 the patterns are 00000001, 10000001, 10000111 and 01111110, where 1 gives the volume and 0 gives 0. The level is latched on entering a position, so a new duty shows only from the next one.',
    sources: [SAMESUITE],
    evidence: [sameSuite('channel_*_duty*')],
  }),
  apuRule({
    id: 'apu.pulse.period-write',
    title: 'A new period waits for the next overflow',
    statement:
      'A period write does not shorten or lengthen the current position, unless it lands on the tick of the overflow that began it (or the next, on CPU CGB D and E).',
    sources: [SAMESUITE, SAMEBOY],
    evidence: [sameSuite('channel_[12]_freq_change')],
  }),
  apuRule({
    id: 'apu.pulse.position',
    title: 'Only the power switch resets the position',
    statement:
      'Triggering or stopping a pulse channel keeps its position. A channel started from stopped gives 0 until its first overflow.',
    sources: [SAMESUITE, PAN_DETAILS],
    evidence: [sameSuite('channel_*_stop_restart'), sameSuite('channel_[12]_restart')],
  }),
  apuRule({
    id: 'apu.pulse.trigger-delay',
    title: 'A pulse trigger takes two microseconds',
    statement:
      'After a trigger, the first position lasts two microseconds longer than the period says, or one longer if the channel was already playing.',
    sources: [SAMESUITE],
    evidence: [sameSuite('channel_[12]_delay'), sameSuite('channel_[12]_restart')],
  }),
  apuRule({
    id: 'apu.pulse.trigger-step',
    title: 'A trigger can move the position',
    statement:
      'On CPU CGB D and E, a trigger that loads a period below `400` into a counter that has reached `400` moves the position on by one, as an overflow would.',
    models: ['cgbd', 'cgb'],
    sources: [SAMEBOY],
    evidence: [],
  }),
  apuRule({
    id: 'apu.pulse.lost-step',
    title: 'Lowering the period on an overflow loses the step',
    statement:
      'If `NRx4` takes the period from `7xx` to below `400`, without a trigger, on the tick of an overflow (or the next, on CPU CGB D and E), the output changes but the position is not kept: the next overflow enters it again. SameSuite shows this for `0xx` and DocBoy shows that `6xx` does not do it; that the top bit decides is inferred.',
    sources: [SAMESUITE, SAMEBOY, DOCBOY],
    evidence: [],
  }),
  apuRule({
    id: 'apu.wave.playback',
    title: 'Channel 3 plays 32 samples',
    statement:
      'Every 2048 - period ticks of 2 MiHz, channel 3 moves to the next nibble of wave RAM, high nibble first, and fetches its byte into a buffer. A new period is used from the next fetch.',
    sources: [PAN_REGISTERS, SAMESUITE],
    evidence: [sameSuite('channel_3_freq_change_delay'), sameSuite('channel_3_wave_ram_sync')],
  }),
  apuRule({
    id: 'apu.wave.level',
    title: 'NR32 shifts the sample',
    statement: 'Levels 0 to 3 shift the buffered sample right by 4, 0, 1 and 2 bits. A change shows at once.',
    sources: [PAN_REGISTERS, SAMESUITE],
    evidence: [sameSuite('channel_3_shift*')],
  }),
  apuRule({
    id: 'apu.wave.trigger',
    title: 'A wave trigger skips sample 0',
    statement:
      'A trigger sets the position to 0 without a fetch, so the high nibble of the old buffer plays for one period and three ticks; then sample 1 is fetched. Switching the APU off clears the buffer.',
    sources: [PAN_DETAILS, SAMESUITE, SAMEBOY],
    evidence: [
      sameSuite('channel_3_delay'),
      sameSuite('channel_3_first_sample'),
      sameSuite('channel_3_restart*'),
    ],
  }),
  apuRule({
    id: 'apu.wave.ram-access',
    title: 'Wave RAM while channel 3 plays',
    statement:
      'Every address from `FF30` to `FF3F` reaches the byte that the channel last fetched. On monochrome models that works only on the tick of the fetch: at other times reads give `FF` and writes are lost. On the AGB it never works.',
    sources: [PAN_REGISTERS, SAMESUITE],
    evidence: [blargg('09'), blargg('12'), sameSuite('channel_3_wave_ram_locked_write')],
  }),
  apuRule({
    id: 'apu.wave.corruption',
    title: 'Restarting channel 3 can corrupt wave RAM',
    statement:
      'A trigger one tick before a fetch overwrites the start of wave RAM. If the byte about to be fetched is one of the first four, it is copied to byte 0; otherwise its aligned group of four is copied over bytes 0 to 3. Most DMG-CPU B consoles do this; some others differ.',
    models: MONOCHROME,
    sources: [PAN_DETAILS, SAMEBOY],
    evidence: [blargg('10', 'dmg')],
  }),
  apuRule({
    id: 'apu.wave.stop-fetch',
    title: 'Stopping channel 3 during a fetch loads the wrong byte',
    statement:
      'If `NR30` stops the channel one tick before a fetch, the buffer takes the byte of wave RAM named by the low four bits of the next address on the bus, which is usually PC. Up to CPU CGB C, stopping on the tick of the fetch loads byte `A`, after the address of `NR30` itself. The next trigger plays that byte. The second case, and the AGB doing neither, are known only from SameBoy.',
    models: [...MONOCHROME, 'cgb0', 'cgbc', 'cgbd', 'cgb'],
    sources: [DOCBOY, SAMEBOY],
    evidence: [
      'docboy/cgb/apu/ch3/ch3_disable_channel_while_sampling_period_4_round0.gbc',
      'docboy/cgb/apu/ch3/ch3_disable_channel_while_sampling_period_4_round0c.gbc',
    ],
  }),
  apuRule({
    id: 'apu.noise.lfsr',
    title: 'The noise shift register',
    statement:
      'Each shift moves 15 bits right and feeds in the XNOR of the old bits 0 and 1 at bit 14, and at bit 6 too if `NR43` bit 3 is set. The channel gives its volume while bit 0 is 1. A trigger clears the register; a change of width keeps it.',
    sources: [PAN_DETAILS],
    evidence: [sameSuite('channel_4_lfsr*')],
  }),
  apuRule({
    id: 'apu.noise.clock',
    title: 'The noise rate',
    statement:
      'A 14-bit counter counts at 524288 / divider Hz, where a divider of 0 means a half. The register shifts whenever the bit of that counter named by the shift rises, so shifts 14 and 15 never clock it.',
    sources: [PAN_REGISTERS, SAMEBOY],
    evidence: [sameSuite('channel_4_equivalent_frequencies')],
  }),
  apuRule({
    id: 'apu.noise.trigger',
    title: 'When noise starts',
    statement:
      'A trigger restarts the prescaler but not the counter. The prescaler waits for the first 512 KiHz edge at least a microsecond away; with divider 1, for two microseconds past the first edge at or after the write; with divider 0, for two microseconds past a 1 MiHz edge. Equal rates written differently can so start a microsecond or two apart. On monochrome models a trigger on a 512 KiHz edge first waits three microseconds.',
    sources: [SAMESUITE, SAMEBOY],
    evidence: [
      sameSuite('channel_4_delay'),
      sameSuite('channel_4_frequency_alignment'),
      sameSuite('channel_4_align'),
    ],
  }),
  apuRule({
    id: 'apu.noise.restart',
    title: 'Restarting noise is not quite starting it',
    statement:
      'A trigger between two 512 KiHz edges is followed by an edge at once. On a playing channel with divider 0 that edge takes the prescaler round all eight counts, which delays the noise by 14 microseconds; with divider 1 it counts, so the noise comes two microseconds sooner than after a first start. The times are measured and the edge is inferred.',
    sources: [DOCBOY, SAMEBOY],
    evidence: ['docboy/cgb/apu/ch4/ch4_retrigger_delay16_shift0_divider0_width1_nops0_round1.gbc'],
  }),
  apuRule({
    id: 'apu.noise.rate-write',
    title: 'Changing the noise rate while playing',
    statement:
      'A new divider is used from the next reload of the prescaler, including one on the tick of the write. A new shift selects another counter bit at once, and going from a low bit to a high one shifts the register.',
    sources: [SAMESUITE, SAMEBOY],
    evidence: [sameSuite('channel_4_freq_change')],
  }),
];
