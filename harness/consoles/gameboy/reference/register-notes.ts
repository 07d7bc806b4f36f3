import {
  note,
  type BitsNote,
  type RegisterNote,
  type RegisterNotes,
} from '../../../core/facets/register-notes.js';
import { SOUND_NOTES } from './sound-notes.js';

const SOURCES: BitsNote[] = [
  [1, 'rw', 'Joypad', 'A selected button has gone down. Its handler is at `$0060`.'],
  [1, 'rw', 'Serial', 'A transfer has ended. Its handler is at `$0058`.'],
  [1, 'rw', 'Timer', '`TIMA` has overflowed. Its handler is at `$0050`.'],
  [1, 'rw', 'STAT', 'A condition chosen in `STAT` has become true. Its handler is at `$0048`.'],
  [1, 'rw', 'VBlank', 'Line 144 has begun. Its handler is at `$0040`, and it goes before the others.'],
];

const SHADES = [3, 2, 1, 0].map((colour): BitsNote => [
  2,
  'rw',
  `Colour ${colour}`,
  'Its shade, from 0 (white) to 3 (black).',
]);

function objectPalette(number: number): RegisterNote {
  const description = `Shades the objects whose attribute bit 4 is ${number}. Colour 0 of an object is always transparent.`;
  return note(`Object palette ${number}`, description, SHADES, 'ppu.palette ppu.write.palette');
}

function paletteIndex(layer: string, data: string, alias: string): RegisterNote {
  const bits: BitsNote[] = [
    [1, 'rw', 'Advance', `1 adds one to the index after each write to \`${data}\`.`],
    [1, '-'],
    [6, 'rw', 'Index', 'Eight bytes to a palette, and two to a colour.'],
  ];
  return note(
    `${layer} colour index`,
    `Chooses which of 64 bytes of colours \`${data}\` reaches.`,
    bits,
    'cgb.palette',
    alias,
  );
}

function paletteData(layer: string, index: string, alias: string): RegisterNote {
  const meaning = 'A colour is two bytes, low first: five bits each of red, green and blue, from bit 0 up.';
  const description = `The byte of colour memory that \`${index}\` chooses. It is out of reach in mode 3.`;
  return note(
    `${layer} colour data`,
    description,
    [[8, 'rw', 'Half a colour', meaning]],
    'cgb.palette',
    alias,
  );
}

function dmaAddress(title: string, bits: BitsNote[], alias: string): RegisterNote {
  const description =
    'Part of an address for the transfer that `HDMA5` starts. It advances as bytes are copied.';
  return note(`VRAM DMA ${title}`, description, bits, 'cgb.hdma.addresses cgb.hdma.sources', alias);
}

const DMA_LOW: BitsNote[] = [
  [4, 'w', 'Address 7-4', 'The address is a multiple of 16.'],
  [4, '-'],
];

/** The facts are those of Pan Docs, and the aliases those of gbdev/hardware.inc. */
// prettier-ignore
const NOTES: Record<string, RegisterNote> = {
  LCDC: note('LCD control', 'Turns the LCD and each layer on, and chooses the tiles and maps that they use.', [
    [1, 'rw', 'LCD on', '0 stops the PPU: `LY` is 0, and VRAM and OAM are free.'],
    [1, 'rw', 'Window map', '0 is `$9800`, and 1 is `$9C00`.'],
    [1, 'rw', 'Window on', '1 shows the window.'],
    [1, 'rw', 'Tile data', 'For the background and window. 1 counts tiles 0 to 255 from `$8000`; 0 counts −128 to 127 from `$9000`.'],
    [1, 'rw', 'BG map', '0 is `$9800`, and 1 is `$9C00`.'],
    [1, 'rw', 'Object size', '0 is 8 × 8 pixels, and 1 is 8 × 16.'],
    [1, 'rw', 'Objects on', '1 shows objects.'],
    [1, 'rw', 'BG on', '0 blanks the background and window. In colour mode it keeps them, and puts every object in front.'],
  ], 'ppu.lcd ppu.tile ppu.background-enable ppu.object.size ppu.write.lcdc'),
  STAT: note('LCD status', 'Shows what the PPU is doing, and chooses which of its states request the STAT interrupt.', [
    [1, '-'],
    [1, 'rw', 'On LYC', 'Request the interrupt when `LY` equals `LYC`.'],
    [1, 'rw', 'On mode 2', 'Request it when the OAM scan begins.'],
    [1, 'rw', 'On mode 1', 'Request it when VBlank begins.'],
    [1, 'rw', 'On mode 0', 'Request it when HBlank begins.'],
    [1, 'r', 'LY = LYC', '1 while the two are equal.'],
    [2, 'r', 'Mode', '0 is HBlank, 1 VBlank, 2 the OAM scan and 3 drawing.'],
  ], 'ppu.stat ppu.lyc ppu.mode3.length'),
  SCY: note('Background scroll Y', 'Which row of the 256 × 256 background is at the top of the screen.', [[8, 'rw', 'Y', 'In pixels. The map wraps around.']], 'ppu.scroll ppu.write.scy'),
  SCX: note('Background scroll X', 'Which column of the 256 × 256 background is at the left of the screen.', [
    [5, 'rw', 'Tile', 'Read for each tile that is fetched.'],
    [3, 'rw', 'Pixel', 'Read at the start of a line. Each step makes mode 3 a dot longer.'],
  ], 'ppu.scroll ppu.mode3.scx'),
  LY: note('Current line', 'The line that the PPU is on. It steps every 456 dots.', [[8, 'r', 'Line', '0 to 143 are drawn, and 144 to 153 are VBlank.']], 'ppu.line ppu.frame ppu.lcd-off'),
  LYC: note('Line to compare', 'When `LY` equals this, `STAT` says so and can request an interrupt.', [[8, 'rw', 'Line', 'A value above 153 never matches.']], 'ppu.lyc ppu.line-153'),
  BGP: note('Background palette', 'Shades the four colours of the background and window. It is not used in colour mode.', SHADES, 'ppu.palette ppu.write.palette'),
  OBP0: objectPalette(0),
  OBP1: objectPalette(1),
  WY: note('Window Y', 'The first line on which the window can appear.', [[8, 'rw', 'Y', 'Once `LY` has equalled it, the window can show for the rest of the frame.']], 'ppu.window.position ppu.window.wy ppu.window.line-counter'),
  WX: note('Window X', 'Where the window begins on each line.', [[8, 'rw', 'X + 7', '7 is the left edge, and above 166 is off the screen.']], 'ppu.window.position ppu.mode3.window'),
  BCPS: paletteIndex('Background', 'BCPD', 'BGPI'),
  BCPD: paletteData('Background', 'BCPS', 'BGPD'),
  OCPS: paletteIndex('Object', 'OCPD', 'OBPI'),
  OCPD: paletteData('Object', 'OCPS', 'OBPD'),
  OPRI: note('Object priority', 'Chooses which of two overlapping objects is in front. The boot ROM sets it.', [
    [7, '-'], [1, 'rw', 'By X', '0 prefers the earlier in OAM, and 1 the one further left, as a DMG does.'],
  ], 'cgb.priority ppu.priority.objects'),

  IF: note('Interrupt requests', 'Each device sets its bit, and a dispatch clears it. A program may do either.', [[3, '-'], ...SOURCES], 'interrupt.if interrupt.dispatch interrupt.priority halt.wake'),
  IE: note('Interrupt enable', 'A request in `IF` wakes the CPU, or is dispatched, only if the same bit is set here.', [
    [3, 'rw', 'Spare', 'They keep what was written, and do nothing.'], ...SOURCES,
  ], 'interrupt.dispatch interrupt.priority interrupt.ie-push halt.wake'),

  DIV: note('Divider', 'The top byte of a counter that never stops while the CPU has a clock. Any write clears the whole counter.', [[8, 'r', 'Count', 'Steps every 64 M-cycles.']], 'timer.div timer.falling-edge apu.sequencer.divider boot.divider'),
  TIMA: note('Timer counter', 'Counts up at the rate in `TAC`. After `$FF` it is loaded from `TMA` and requests an interrupt.', [[8, 'rw', 'Count', 'It reads 0 for one M-cycle before it is loaded.']], 'timer.overflow timer.rates timer.reload timer.falling-edge'),
  TMA: note('Timer reload value', 'What `TIMA` starts again from.', [[8, 'rw', 'Value', 'The timer overflows every 256 − `TMA` steps.']], 'timer.overflow timer.reload'),
  TAC: note('Timer control', 'Starts `TIMA` and sets its rate. `DIV` runs whatever this holds.', [
    [5, '-'], [1, 'rw', 'On', '1 lets `TIMA` count.'], [2, 'rw', 'Rate', '0 steps every 256 M-cycles, 1 every 4, 2 every 16 and 3 every 64.'],
  ], 'timer.rates timer.tac timer.falling-edge'),

  P1: note('Joypad', 'Reads four buttons at a time. Here 0 means selected, or pressed.', [
    [2, '-'],
    [1, 'rw', 'Buttons', '0 selects Start, Select, B and A.'],
    [1, 'rw', 'Pad', '0 selects the directions.'],
    [1, 'r', 'Start, Down', '0 if pressed.'], [1, 'r', 'Select, Up', '0 if pressed.'],
    [1, 'r', 'B, Left', '0 if pressed.'], [1, 'r', 'A, Right', '0 if pressed.'],
  ], 'joypad sgb.packet sgb.multiplayer', 'JOYP'),
  SB: note('Serial data', 'The byte to send, which the byte received replaces a bit at a time.', [[8, 'rw', 'Data', 'Bit 7 goes first. With no cable, ones come in.']], 'serial'),
  SC: note('Serial control', 'Starts a transfer of `SB`. Test ROMs print a character by writing `$81` here.', [
    [1, 'rw', 'Busy', '1 starts a transfer. It clears after eight bits, and requests an interrupt.'],
    [5, '-'],
    [1, 'rw', 'Fast', 'In colour mode, 1 makes the clock 32 times as fast. Otherwise it reads 1.'],
    [1, 'rw', 'Own clock', '1 sends a bit every 128 M-cycles. 0 waits for the clock of the other console.'],
  ], 'serial'),
  RP: note('Infrared port', 'The infrared lamp and its sensor.', [
    [2, 'rw', 'Sensor on', '3 turns the sensor on.'], [4, '-'], [1, 'r', 'Dark', '0 while light is received.'], [1, 'rw', 'Lamp', '1 lights it.'],
  ], 'cgb.infrared'),

  DMA: note('OAM DMA', 'A write copies 160 bytes to OAM, one each M-cycle. Meanwhile a program should keep to high RAM.', [[8, 'rw', 'Source', 'The high byte of the address to copy from.']], 'dma'),
  KEY1: note('Speed switch', 'To change the speed of the CPU, set bit 0 and run `STOP`.', [
    [1, 'r', 'Double', '1 in double speed.'], [6, '-'], [1, 'rw', 'Armed', '1 makes the next `STOP` switch speed.'],
  ], 'cgb.speed-switch', 'SPD'),
  VBK: note('VRAM bank', 'Chooses which 8 KiB the CPU sees at `$8000`.', [[7, '-'], [1, 'rw', 'Bank', 'Bank 1 holds more tiles, and the attributes of the maps.']], 'cgb.vram-bank cgb.tile-attributes'),
  BOOT: note('Boot ROM switch', 'The last instruction of the boot ROM writes here, and the cartridge appears at `$0000`.', [
    [7, '-'], [1, 'rw', 'Gone', '1 hides the boot ROM. It cannot be cleared again.'],
  ], 'boot.rom-unmap', 'BANK'),
  HDMA1: dmaAddress('source, high', [[8, 'w', 'Address 15-8', 'In ROM, cartridge RAM or work RAM.']], 'VDMA_SRC_HIGH'),
  HDMA2: dmaAddress('source, low', DMA_LOW, 'VDMA_SRC_LOW'),
  HDMA3: dmaAddress('destination, high', [[3, '-'], [5, 'w', 'Address 12-8', 'Counted from `$8000`.']], 'VDMA_DEST_HIGH'),
  HDMA4: dmaAddress('destination, low', DMA_LOW, 'VDMA_DEST_LOW'),
  HDMA5: note('VRAM DMA start', 'A write starts a copy to VRAM in blocks of 16 bytes. The CPU waits while a block is copied.', [
    [1, 'rw', 'Mode', 'Write 0 to copy all at once, or 1 for a block in each HBlank. It reads 0 while a transfer is under way.'],
    [7, 'rw', 'Blocks − 1', 'It counts down, and ends at `$7F`.'],
  ], 'cgb.hdma', 'VDMA_LEN'),
  SVBK: note('Work RAM bank', 'Chooses which 4 KiB the CPU sees at `$D000`.', [[5, '-'], [3, 'rw', 'Bank', '1 to 7. Writing 0 gives bank 1.']], 'cgb.wram-bank', 'WBK'),
  KEY0: note('Colour mode switch', 'The boot ROM of a CGB sets it from the header of the cartridge. It is then locked.', [
    [5, '-'], [1, 'w', 'DMG mode', '1 turns the colour features off.'], [2, '-'],
  ], 'cgb.compatibility-mode', 'SYS'),
};

export const GAME_BOY_REGISTER_NOTES: RegisterNotes = {
  system: 'gameboy',
  unreadable: 'reads 1',
  start: 'at `$0100`, after the boot ROM',
  idleProgram: 'SECTION "Entry", ROM0[$100]\njr @\nSECTION "Uses colour", ROM0[$143]\ndb $80',
  notes: { ...NOTES, ...SOUND_NOTES },
};
