import fc from 'fast-check';
import { hex } from '../../../../model/bits.js';
import { between, edgeByte } from '../../../core/facets/fuzz-values.js';
import { plain, RESULTS, scriptGenerator, write } from './scripts.js';

/** Few, so that a read often meets an earlier write or its mirror: the ends of each area. */
const ADDRESSES = [
  ...[0x0208, 0x1fff, 0x2000, 0x20ff, 0x23ff, 0x2400, 0x2800, 0x2c00, 0x2f00, 0x2f01, 0x2fff],
  ...[0x3000, 0x3eff, 0x3f00, 0x3f01, 0x3f04, 0x3f10, 0x3f11, 0x3f14, 0x3f1f, 0x3f20, 0x3fff, 0x6000],
];
const addresses = fc.constantFrom(...ADDRESSES);
const halves = fc.oneof(
  addresses.map((address) => address >> 8),
  edgeByte,
);

const DATA = { name: 'PPUDATA', fields: { 0x3f: 'PPUDATA', 0xc0: 'top bits of PPUDATA' } };

const ROUTINES = `
; Gives every byte of the nametables, the palette and OAM a known value.
FillPpu:
    lda PPUSTATUS
    store PPUCTRL, 0
    store PPUMASK, 0
    store OAMADDR, 0
    seek $2000
    ldx #0 :: ldy #0
:   stx PPUDATA :: sty PPUDATA
    inx :: bne :-
    iny :: cpy #4 :: bne :-
    seek $3F00
:   txa :: and #$0F :: ora #$20 :: sta PPUDATA
    txa :: and #$E3 :: sta OAMDATA
    inx :: bne :-
    peek_ppu $2000
    seek $2000
    rts`;

/** The PPU's registers with rendering off, where nothing depends on the moment. */
export const PPU_GENERATOR = scriptGenerator({
  name: 'nes-ppu',
  actions: {
    'an address': { weight: 4, values: addresses, lines: (address) => [`seek $${hex(address, 4)}`] },
    'one write to PPUADDR': write(0x2006, halves, 2),
    'a write to PPUSCROLL': write(0x2005, edgeByte, 2),
    'a write to PPUCTRL': write(0x2000, between(0, 0x3f), 2),
    'a write to PPUMASK': write(0x2001, between(0, 1)),
    'a write to PPUDATA': write(0x2007, edgeByte, 4),
    'a write to OAMADDR': write(0x2003, fc.constantFrom(0, 1, 2, 3, 0xfe, 0xff)),
    'a write to OAMDATA': write(0x2004, edgeByte),
    'a read of PPUSTATUS': plain('lda PPUSTATUS'),
    'a read of PPUDATA': { ...plain('lda PPUDATA'), weight: 4, reading: DATA },
    'a read of OAMDATA': { ...plain('lda OAMDATA'), reading: { name: 'OAMDATA' } },
    'a read of PPUCTRL': {
      ...plain('lda PPUCTRL'),
      reading: { name: 'open bus of the PPU' },
      standsAlone: true,
    },
  },
  scenery: { header: ['DEF INES_VERTICAL EQU 1'], routines: ROUTINES.split('\n') },
  note: 'with vertical mirroring, rendering off, known bytes everywhere, and the address at $2000',
  setUp: ['jsr FillPpu'],
  windUp: [0, 1].map((i) => `lda PPUDATA :: and #$3F :: sta ${RESULTS + i}`),
  lastReadings: ['next read of PPUDATA', 'read after that'].map((name) => ({
    name,
    fields: { 0xff: 'PPUDATA' },
  })),
});
