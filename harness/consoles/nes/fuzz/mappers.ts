import fc from 'fast-check';
import { hex } from '../../../../model/bits.js';
import { indent, type Reading } from '../../../core/facets/fuzz-rom.js';
import { between, edgeByte } from '../../../core/facets/fuzz-values.js';
import { plain, RESULTS, scriptGenerator, store, write, type Action, type Script } from './scripts.js';

interface Board {
  readonly name: string;
  readonly mapper: number;
  readonly prgKib: number;
  readonly chrKib: number;
  readonly actions: Readonly<Record<string, Action>>;
  /** Puts every register in a known state, with the first 8 KiB of CHR in order, where the font is. */
  readonly reset: readonly string[];
  /** An action that changes a bank. */
  readonly trivial: Script[number];
}

/** ROM that holds $FF in every bank, where a write is safe from bus conflicts. */
const LATCH = 0xffe0;

function latchBoard(name: string, mapper: number, prgKib: number, chrKib: number, bits: number): Board {
  const action = `a write to ${name}'s latch`;
  const values = between(0, 0xff).map((value) => value & bits);
  return {
    ...{ name, mapper, prgKib, chrKib },
    actions: { [action]: write(LATCH, values) },
    reset: [store(LATCH, 0)],
    trivial: { action, value: 1 },
  };
}

const send = (address: number, value: number): string =>
  `${store(address, ...[0, 1, 2, 3, 4].map((bit) => (value >> bit) & 1))} ; $${hex(value)}`;
const sending = (address: number, most: number): Action => ({
  weight: 2,
  values: between(0, most),
  lines: (value) => [send(address, value)],
});

const MMC1: Board = {
  ...{ name: 'MMC1', mapper: 1, prgKib: 128, chrKib: 32 },
  actions: {
    "the MMC1's control": sending(0x8000, 0x1f),
    "the MMC1's first CHR bank": sending(0xa000, 7),
    "the MMC1's second CHR bank": sending(0xc000, 7),
    "the MMC1's PRG bank": sending(0xe000, 7),
    'one bit to the MMC1': write(0xe000, between(0, 0x7f)),
    'a reset of the MMC1': plain(store(0x8000, 0x80)),
  },
  reset: [store(0x8000, 0x80), send(0x8000, 0x0e), send(0xa000, 0), send(0xc000, 1), send(0xe000, 0)],
  trivial: { action: "the MMC1's PRG bank", value: 1 },
};

const MMC2: Board = {
  ...{ name: 'MMC2', mapper: 9, prgKib: 128, chrKib: 32 },
  actions: {
    "the MMC2's PRG bank": write(0xa000, between(0, 15)),
    "an MMC2's CHR bank": {
      weight: 4,
      values: between(0, 31),
      lines: (value) => [store(0xb000 + 0x1000 * (value >> 3), value & 7)],
    },
    "the MMC2's mirroring": write(0xf000, between(0, 1)),
    "a read near an MMC2's latch": {
      weight: 3,
      values: fc.constantFrom(0x000, 0x001, 0x010, 0x1000, 0x1007, 0x1008, 0x1010, 0x1017),
      lines: (offset) => [`seek $${hex(0xfd8 + offset, 4)}`, 'lda PPUDATA'],
    },
  },
  reset: [
    ...[0, 0, 0, 1, 1, 0].map((value, i) => store(0xa000 + 0x1000 * i, value)),
    ...['seek $0FD8', 'lda PPUDATA', 'seek $1FD8', 'lda PPUDATA'],
  ],
  trivial: { action: "the MMC2's PRG bank", value: 1 },
};

const MMC3: Board = {
  ...{ name: 'MMC3', mapper: 4, prgKib: 128, chrKib: 32 },
  actions: {
    "the MMC3's bank select": write(0x8000, edgeByte, 3),
    "the MMC3's bank data": write(0x8001, between(0, 15), 3),
    "the MMC3's mirroring": write(0xa000, edgeByte),
    // Revisions differ over a latch of 0.
    "the MMC3's IRQ latch": { values: between(0, 1), lines: (value) => [store(0xc000, value + 1)] },
    'an IRQ reload': plain(store(0xc001, 0)),
    'disabling the IRQ': plain(store(0xe000, 0)),
    'enabling the IRQ': { ...plain(store(0xe001, 0)), weight: 2 },
    'rises of A12': {
      weight: 3,
      values: between(0, 3),
      lines: (value) =>
        Array<string[]>(value + 1)
          .fill(['seek $1000', 'seek $0000'])
          .flat(),
    },
  },
  reset: [
    ...[0, 2, 4, 5, 6, 7, 0, 1].flatMap((bank, register) => [store(0x8000, register), store(0x8001, bank)]),
    ...[
      'seek $0000',
      store(0xa000, 0),
      store(0xa001, 0x80),
      store(0xc000, 1),
      store(0xc001, 0),
      store(0xe000, 0),
    ],
  ],
  trivial: { action: "the MMC3's bank data", value: 2 },
};

const BOARDS: readonly Board[] = [
  MMC1,
  latchBoard('UxROM', 2, 128, 8, 0x07),
  latchBoard('CNROM', 3, 32, 32, 0x33),
  MMC3,
  latchBoard('AxROM', 7, 128, 8, 0x13),
  MMC2,
  latchBoard('Color Dreams', 11, 128, 32, 0x33),
  latchBoard('GxROM', 66, 128, 32, 0x33),
];

/** A level for each mapper, since a ROM has only one. BNROM has none, as it cannot have a font in ROM. */
export const MAPPER_GENERATORS = BOARDS.map(generatorOf);

function generatorOf(board: Board): ReturnType<typeof scriptGenerator> {
  const { name, mapper, chrKib, actions, trivial } = board;
  const windows = (count: number, first: number, size: number, what: string): Reading[] =>
    Array.from({ length: count }, (_, i) => ({
      name: `${what} at $${hex(first + i * size, 4)}`,
      fields: { 0xff: what },
    }));
  return scriptGenerator({
    name: `nes-${name.toLowerCase().replace(' ', '-')}`,
    requires: `mapper ${mapper}`,
    actions,
    trivial: [trivial],
    scenery: {
      header: [`DEF INES_MAPPER EQU ${mapper}`, 'DEF INES_REPEAT_FROM EQU $E000'],
      routines: routinesOf(board).split('\n'),
    },
    note: `on mapper ${mapper}, after ResetMapper; banks are counted in 8 KiB of PRG and 1 KiB of CHR`,
    setUp: ['jsr ResetMapper'],
    windUp: ['jsr Survey', 'jsr ResetMapper'],
    lastReadings: [
      { name: 'IRQ' },
      ...windows(4, 0x8000, 0x2000, 'PRG bank'),
      ...windows(3, 0x2400, 0x400, 'nametable'),
      ...windows(chrKib > 8 ? 8 : 0, 0, 0x400, 'CHR bank'),
    ],
  });
}

function routinesOf({ prgKib, chrKib, reset }: Board): string {
  return `
ResetMapper:
${indent(reset).join('\n')}
    rts

; Notes whether IRQ is waiting, the number of each bank in view, and which nametables are one.
Survey:
    store_word IrqHandler, .interrupted
    store ${RESULTS}, 0
    cli :: nop :: nop :: sei
    jmp :+
.interrupted
    inc ${RESULTS}
    pla :: pla :: pla
:
    FOR WINDOW, 4
        lda $9FF0 + WINDOW * $2000 :: sta ${RESULTS + 1} + WINDOW
    ENDR
    FOR WINDOW, 8
        peek_ppu $1F8 + WINDOW * $400
        sta ${RESULTS + 8} + WINDOW
    ENDR
    FOR TABLE, $2C00, $1C00, -$400
        seek TABLE
        store PPUDATA, HIGH(TABLE)
    ENDR
    FOR TABLE, 3
        peek_ppu $2400 + TABLE * $400
        sta ${RESULTS + 5} + TABLE
    ENDR
    rts

FOR PIECE, ${prgKib / 8}
    IF PIECE < ${prgKib / 8 - 2}
        SECTION "PRG {d:PIECE}", PRGX[$9FF0 + PIECE % 2 * $2000], BANK[PIECE / 2]
    ELSE
        SECTION "PRG {d:PIECE}", PRG[$DFF0 + PIECE % 2 * $2000]
    ENDC
    db PIECE
ENDR
FOR PIECE, ${chrKib}
    SECTION "CHR {d:PIECE}", CHR[$1F8 + PIECE % 8 * $400], BANK[PIECE / 8]
    db PIECE
ENDR`;
}
