import {
  note,
  type BitsNote,
  type RegisterNote,
  type RegisterNotes,
} from '../../../core/facets/register-notes.js';

const VOLUME: BitsNote[] = [
  [1, 'w', 'Loop', '1 halts the length counter, and repeats the envelope.'],
  [1, 'w', 'Constant', '1 gives a steady volume, and 0 one that fades from 15.'],
  [4, 'w', 'Volume', 'The steady volume, or else how slowly it fades.'],
];
const LENGTH: BitsNote = [
  5,
  'w',
  'Length',
  'Chooses one of 32 lengths, if the channel is enabled in `$4015`.',
];
const PERIOD_HIGH: BitsNote[] = [LENGTH, [3, 'w', 'Period 10-8', 'The rest is in the register before.']];
const CHANNELS = ['DMC', 'Noise', 'Triangle', 'Pulse 2', 'Pulse 1'];
const BUTTONS: BitsNote[] = [
  [3, '-'],
  [4, 'r', 'Other devices', 'They read 0 with a standard controller.'],
  [
    1,
    'r',
    'Button',
    '1 if pressed. Reads give A, B, Select, Start, Up, Down, Left and Right, and then ones.',
  ],
];

// prettier-ignore
function pulse(number: number): Record<string, RegisterNote> {
  const [name, title] = [`SQ${number}`, `Pulse ${number}`];
  return {
    [`${name}_VOL`]: note(`${title} duty and volume`, 'The shape and the loudness of the pulse.', [
      [2, 'w', 'Duty', 'The wave is high for 12.5%, 25%, 50% or 75% of the time.'], ...VOLUME,
    ], 'nes.apu.pulse nes.apu.envelope nes.apu.length'),
    [`${name}_SWEEP`]: note(`${title} sweep`, 'Slides the pitch. Even when off, it mutes the channel if its next period would be over `$7FF`.', [
      [1, 'w', 'On', '1 lets it change the period.'],
      [3, 'w', 'Pace', 'The period changes once in this many half frames, plus one.'],
      [1, 'w', 'Negate', '1 raises the pitch, and 0 lowers it.'],
      [3, 'w', 'Shift', 'Each change is the period shifted right by this much.'],
    ], 'nes.apu.sweep'),
    [`${name}_LO`]: note(`${title} period, low`, 'Sets the pitch. A period below 8 is silent.', [[8, 'w', 'Period 7-0', 'One wave lasts 16 × (period + 1) CPU cycles.']], 'nes.apu.pulse'),
    [`${name}_HI`]: note(`${title} length and period, high`, 'A write also restarts the envelope and the wave.', PERIOD_HIGH, 'nes.apu.pulse nes.apu.length nes.apu.envelope'),
  };
}

/** The facts are those of the NESdev wiki. */
// prettier-ignore
const NOTES: Record<string, RegisterNote> = {
  PPUCTRL: note('PPU control', 'Turns the VBlank NMI on, and chooses the tables that the PPU draws from.', [
    [1, 'w', 'NMI on', '1 gives an NMI when VBlank begins, or at once if its flag is set.'],
    [1, 'w', 'EXT out', 'Drives pins that the NES grounds. Programs leave it 0.'],
    [1, 'w', 'Sprite size', '0 is 8 × 8 pixels, and 1 is 8 × 16.'],
    [1, 'w', 'BG tiles', '0 is `$0000`, and 1 is `$1000`.'],
    [1, 'w', 'Sprite tiles', '0 is `$0000`, and 1 is `$1000`. Tall sprites choose for themselves.'],
    [1, 'w', 'Step', 'After each access to `PPUDATA`, 0 adds 1 to the address and 1 adds 32.'],
    [2, 'w', 'Nametable', 'The one at the top left: `$2000`, `$2400`, `$2800` or `$2C00`.'],
  ], 'nes.ppu.nmi nes.ppu.data-increment nes.ppu.scroll-registers nes.ppu.sprite-patterns nes.ppu.warm-up'),
  PPUMASK: note('PPU mask', 'Shows and hides each layer. With both hidden the PPU stops rendering, and its memory is free.', [
    ...['Blue', 'Green', 'Red'].map((colour): BitsNote => [1, 'w', colour, '1 emphasises it, by dimming the other two.']),
    [1, 'w', 'Sprites on', '1 shows sprites.'],
    [1, 'w', 'BG on', '1 shows the background.'],
    [1, 'w', 'Left sprites', '0 hides sprites in the first eight columns.'],
    [1, 'w', 'Left BG', '0 hides the background in the first eight columns.'],
    [1, 'w', 'Grey', '1 drops the hue of every colour.'],
  ], 'nes.ppu.layers nes.ppu.left-clip nes.ppu.emphasis nes.ppu.odd-frame'),
  PPUSTATUS: note('PPU status', 'A read clears the VBlank flag, and makes the next write to `PPUSCROLL` or `PPUADDR` the first of its pair.', [
    [1, 'r', 'VBlank', 'Set on line 241. All three flags clear on the line before the picture.'],
    [1, 'r', 'Sprite 0 hit', 'An opaque pixel of sprite 0 has met an opaque pixel of the background.'],
    [1, 'r', 'Overflow', 'The PPU has found a ninth sprite on a line, by a search that makes mistakes.'],
    [5, '-'],
  ], 'nes.ppu.vblank nes.ppu.sprite-zero nes.ppu.sprite-overflow nes.ppu.open-bus'),
  OAMADDR: note('OAM address', 'Chooses the byte of sprite memory that `OAMDATA` and `OAMDMA` reach.', [[8, 'w', 'Address', 'A sprite is four bytes: Y − 1, tile, attributes and X.']], 'nes.ppu.oam'),
  OAMDATA: note('OAM data', 'The byte of sprite memory at `OAMADDR`.', [[8, 'rw', 'Data', 'A write advances the address, and a read does not.']], 'nes.ppu.oam'),
  PPUSCROLL: note('Scroll position', 'Takes two writes: X, and then Y. It shares its registers with `PPUADDR`.', [
    [5, 'w', 'Tile', 'The column or the row at the top left of the screen.'], [3, 'w', 'Pixel', 'The place within that tile.'],
  ], 'nes.ppu.scroll'),
  PPUADDR: note('PPU address', 'Takes two writes, high byte first. It shares its registers with `PPUSCROLL`, so it moves the picture too.', [[8, 'w', 'Address', 'The address has 14 bits, and changes at the second write.']], 'nes.ppu.scroll-registers nes.ppu.memory'),
  PPUDATA: note('PPU data', 'The byte of video memory at `PPUADDR`. Each access advances the address.', [[8, 'rw', 'Data', 'A read gives the byte that the read before it fetched, except from the palette.']], 'nes.ppu.read-buffer nes.ppu.data-increment nes.ppu.memory nes.ppu.palette'),
  OAMDMA: note('OAM DMA', 'A write copies 256 bytes to `OAMDATA`, and stops the CPU for 513 or 514 cycles.', [[8, 'w', 'Source', 'The high byte of the address to copy from.']], 'nes.dma.oam'),
  JOY1: note('Controller 1 and strobe', 'Write 1 and then 0 to latch the buttons of both controllers. Each read then gives one button of the first.', [
    [5, '-'], [2, 'w', 'Expansion', 'They go to the expansion port.'], [1, 'w', 'Strobe', 'While it is 1, the controllers keep loading their buttons.'],
    ...BUTTONS,
  ], 'nes.controller nes.dma.repeated-read', 'JOYPAD1'),
  ...pulse(1),
  ...pulse(2),
  TRI_LINEAR: note('Triangle linear counter', 'A second, finer limit on how long the triangle sounds.', [
    [1, 'w', 'Hold', '1 keeps reloading this counter, and halts the length counter.'], [7, 'w', 'Count', 'In quarter frames.'],
  ], 'nes.apu.triangle nes.apu.length'),
  TRI_LO: note('Triangle period, low', 'Sets the pitch.', [[8, 'w', 'Period 7-0', 'One wave lasts 32 × (period + 1) CPU cycles.']], 'nes.apu.triangle'),
  TRI_HI: note('Triangle length and period, high', 'A write also has the linear counter reloaded.', PERIOD_HIGH, 'nes.apu.triangle nes.apu.length'),
  NOISE_VOL: note('Noise volume', 'The loudness of the noise.', [[2, '-'], ...VOLUME], 'nes.apu.noise nes.apu.envelope nes.apu.length'),
  NOISE_LO: note('Noise rate', 'How fast the shift register that makes the noise runs.', [
    [1, 'w', 'Short', '1 gives a short sequence, which sounds metallic.'], [3, '-'], [4, 'w', 'Rate', 'Chooses a period from 4 to 4,068 CPU cycles.'],
  ], 'nes.apu.noise'),
  NOISE_HI: note('Noise length', 'A write also restarts the envelope.', [LENGTH, [3, '-']], 'nes.apu.length nes.apu.envelope'),
  DMC_FREQ: note('DMC control', 'How fast a sample plays, and what happens at its end.', [
    [1, 'w', 'IRQ on', '1 requests an IRQ when the last byte is fetched. 0 clears that request.'],
    [1, 'w', 'Loop', '1 starts the sample again instead.'],
    [2, '-'],
    [4, 'w', 'Rate', 'Chooses from 428 to 54 CPU cycles a bit.'],
  ], 'nes.apu.dmc'),
  DMC_RAW: note('DMC level', 'Sets the output directly.', [[1, '-'], [7, 'w', 'Level', 'Each bit of a sample then moves it up or down by 2.']], 'nes.apu.dmc nes.apu.mixer'),
  DMC_START: note('DMC sample address', 'Where the sample begins.', [[8, 'w', 'Address', '`$C000` + 64 × this.']], 'nes.apu.dmc nes.dma.dmc'),
  DMC_LEN: note('DMC sample length', 'How long the sample is.', [[8, 'w', 'Length', '16 × this + 1 bytes.']], 'nes.apu.dmc'),
  SND_CHN: note('Sound enable and status', 'A write enables channels and clears the DMC IRQ. A read shows which are playing, and clears the frame IRQ.', [
    [3, '-'],
    ...CHANNELS.map((name, index): BitsNote => [1, 'w', name, index ? '0 clears its length counter, and holds it at 0.' : '1 starts the sample if it has ended, and 0 ends it.']),
    [1, 'r', 'DMC IRQ', '1 while the DMC requests an IRQ.'],
    [1, 'r', 'Frame IRQ', '1 while the frame counter requests an IRQ.'],
    [1, '-'],
    ...CHANNELS.map((name, index): BitsNote => [1, 'r', name, index ? '1 while its length counter is above 0.' : '1 while the sample has bytes left.']),
  ], 'nes.apu.status nes.apu.length nes.apu.frame-irq nes.apu.dmc-irq', 'APUSTATUS SNDCHN'),
  APU_FRAME: note('Frame counter and controller 2', 'A write restarts the counter that clocks envelopes, sweeps and lengths. A read gives one button of the second controller.', [
    [1, 'w', 'Five steps', '1 chooses the longer sequence, which has no IRQ.'],
    [1, 'w', 'No IRQ', '1 clears the frame IRQ and keeps it from being set.'],
    [6, '-'],
    ...BUTTONS,
  ], 'nes.apu.frame nes.controller.shift', 'JOY2 JOYPAD2'),
};

export const NES_REGISTER_NOTES: RegisterNotes = {
  system: 'nes',
  unreadable: 'reads as open bus',
  hasOpenBus: true,
  start: 'at the first instruction',
  idleProgram: 'SECTION "Vectors", PRG[$FFF7]\njmp @\ndw 0, $FFF7, 0',
  unseenValue: 'As if `$00` had been written',
  notes: NOTES,
};
