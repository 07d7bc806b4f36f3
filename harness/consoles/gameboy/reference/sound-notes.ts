import { note, type BitsNote, type RegisterNote } from '../../../core/facets/register-notes.js';

const LENGTH: BitsNote = [
  6,
  'w',
  'Length',
  'If the length is on, the channel stops after 64 minus this many 256ths of a second.',
];
const TRIGGER: BitsNote[] = [
  [1, 'w', 'Trigger', '1 starts the channel, if its DAC is on.'],
  [1, 'rw', 'Length on', '1 stops the channel when its length runs out.'],
];
const CHANNELS = [4, 3, 2, 1];

function duty(channel: number): RegisterNote {
  const bits: BitsNote[] = [
    [2, 'rw', 'Duty', 'The wave is high for 12.5%, 25%, 50% or 75% of the time.'],
    LENGTH,
  ];
  return note(
    `Channel ${channel} duty and length`,
    'The shape of the pulse, and how long it sounds.',
    bits,
    'apu.pulse.duty apu.length.count',
    `AUD${channel}LEN`,
  );
}

function envelope(channel: number): RegisterNote {
  const bits: BitsNote[] = [
    [4, 'rw', 'Volume', 'What a trigger starts from.'],
    [1, 'rw', 'Up', '1 makes the volume rise, and 0 fall.'],
    [3, 'rw', 'Pace', 'The volume steps once in this many 64ths of a second. 0 holds it.'],
  ];
  const description =
    'The volume, and how it fades. With the top five bits 0, the DAC and the channel are off.';
  return note(
    `Channel ${channel} volume and envelope`,
    description,
    bits,
    'apu.envelope apu.dac',
    `AUD${channel}ENV`,
  );
}

function periodLow(channel: number, hertz: string, rules: string): RegisterNote {
  const meaning = `The tone is ${hertz} / (2048 − period) Hz.`;
  return note(
    `Channel ${channel} period, low`,
    `Sets the pitch, with three more bits in \`NR${channel}4\`.`,
    [[8, 'w', 'Period 7-0', meaning]],
    rules,
    `AUD${channel}LOW`,
  );
}

function control(channel: number, rules: string): RegisterNote {
  const bits: BitsNote[] = [
    ...TRIGGER,
    [3, '-'],
    [3, 'w', 'Period 10-8', `The rest is in \`NR${channel}3\`.`],
  ];
  return note(
    `Channel ${channel} trigger and period, high`,
    'Starts the channel.',
    bits,
    `apu.trigger apu.length ${rules}`,
    `AUD${channel}HIGH`,
  );
}

function output(low: number): RegisterNote {
  const bits = [low + 1, low].map((channel): BitsNote => [
    4,
    'r',
    `Channel ${channel}`,
    'Its level, 0 to 15.',
  ]);
  return note(
    `Output of channels ${low} and ${low + 1}`,
    'What two channels are sending to their DACs.',
    bits,
    'apu.pcm',
  );
}

// prettier-ignore
export const SOUND_NOTES: Readonly<Record<string, RegisterNote>> = {
  NR10: note('Channel 1 sweep', 'Slides the pitch of channel 1.', [
    [1, '-'],
    [3, 'rw', 'Pace', 'The period changes once in this many 128ths of a second. 0 holds it.'],
    [1, 'rw', 'Subtract', '1 lowers the pitch, and 0 raises it.'],
    [3, 'rw', 'Shift', 'Each change is the period shifted right by this much.'],
  ], 'apu.sweep', 'AUD1SWEEP'),
  NR11: duty(1),
  NR12: envelope(1),
  NR13: periodLow(1, '131,072', 'apu.pulse.period'),
  NR14: control(1, 'apu.pulse.trigger apu.sweep.trigger'),
  NR21: duty(2),
  NR22: envelope(2),
  NR23: periodLow(2, '131,072', 'apu.pulse.period'),
  NR24: control(2, 'apu.pulse.trigger'),
  NR30: note('Channel 3 DAC', 'Powers the wave channel.', [[1, 'rw', 'DAC on', '0 also stops the channel.'], [7, '-']], 'apu.dac apu.wave.playback', 'AUD3ENA'),
  NR31: note('Channel 3 length', 'How long the wave sounds.', [[8, 'w', 'Length', 'If the length is on, the channel stops after 256 minus this many 256ths of a second.']], 'apu.length.count', 'AUD3LEN'),
  NR32: note('Channel 3 level', 'The wave channel has four volumes and no envelope.', [[1, '-'], [2, 'rw', 'Level', '0 is silent, 1 full, 2 half and 3 a quarter.'], [5, '-']], 'apu.wave.level', 'AUD3LEVEL'),
  NR33: periodLow(3, '65,536', 'apu.wave.playback'),
  NR34: control(3, 'apu.wave.trigger apu.wave.corruption'),
  NR41: note('Channel 4 length', 'How long the noise sounds.', [[2, '-'], LENGTH], 'apu.length.count', 'AUD4LEN'),
  NR42: envelope(4),
  NR43: note('Channel 4 rate', 'How fast the shift register that makes the noise runs, and how long it is.', [
    [4, 'rw', 'Shift', 'Each step halves the rate.'],
    [1, 'rw', 'Short', '1 uses 7 bits in place of 15, which sounds more like a tone.'],
    [3, 'rw', 'Divider', 'The rate is 262,144 Hz divided by this, where 0 counts as a half.'],
  ], 'apu.noise', 'AUD4POLY'),
  NR44: note('Channel 4 trigger', 'Starts the channel.', [...TRIGGER, [6, '-']], 'apu.trigger apu.length apu.noise.trigger', 'AUD4GO'),
  NR50: note('Master volume', 'The volume of each side.', ['Left', 'Right'].flatMap((side): BitsNote[] => [
    [1, 'rw', `${side} VIN`, '1 mixes in sound from the cartridge.'], [3, 'rw', side, '0 is an eighth of 7, and not silence.'],
  ]), 'apu.mixer', 'AUDVOL'),
  NR51: note('Panning', 'Which channels reach each side.', ['left', 'right'].flatMap((side) =>
    CHANNELS.map((channel): BitsNote => [1, 'rw', `${channel} ${side}`, `1 sends channel ${channel} to the ${side}.`]),
  ), 'apu.mixer', 'AUDTERM'),
  NR52: note('Sound power', 'Turns the APU on, and shows which channels are playing.', [
    [1, 'rw', 'Power', '0 clears the other sound registers, and makes them ignore writes.'],
    [3, '-'],
    ...CHANNELS.map((channel): BitsNote => [1, 'r', `${channel} on`, `1 while channel ${channel} plays.`]),
  ], 'apu.power apu.registers apu.boot', 'AUDENA'),
  WAVE: {
    ...note('Wave RAM', 'Sixteen bytes that hold the 32 samples of channel 3.', [
      [4, 'rw', 'First sample', '0 to 15.'], [4, 'rw', 'Second sample', '0 to 15.'],
    ], 'apu.wave.playback apu.wave.ram apu.wave.corruption', 'AUD3WAVERAM'),
    length: 16,
  },
  PCM12: output(1),
  PCM34: output(3),
};
