import { NMOS_DOC, nesRule, wiki } from './nes-sources.js';
import type { Rule } from './rule.js';

/** What every program takes for granted. */
export const NES_BASIC_RULES: readonly Rule[] = [
  nesRule({
    id: '6502.move',
    title: 'Loads, stores and transfers',
    statement:
      'A load, `PLA` or a transfer between registers sets N and Z from the byte that it moves. `TXS` and the stores change no flag.',
    sources: [wiki('Instruction reference')],
    evidence: [],
  }),
  nesRule({
    id: '6502.alu.logic',
    title: 'AND, ORA and EOR',
    statement: 'These combine A with the operand bit by bit, set N and Z from the result, and keep C and V.',
    sources: [wiki('Instruction reference')],
    evidence: [],
  }),
  nesRule({
    id: '6502.flags.set',
    title: 'Setting and clearing flags',
    statement:
      '`SEC`, `SEI` and `SED` each set one flag, and `CLC`, `CLI`, `CLD` and `CLV` each clear one. From bit 7 down, P holds N, V, two unused bits, D, I, Z and C.',
    sources: [wiki('Status flags')],
    evidence: [],
  }),
  nesRule({
    id: '6502.branch',
    title: 'Branches and jumps',
    statement:
      'Each of the eight branches tests one of N, V, C and Z. If taken, it adds a signed byte to the address of the next instruction. `JMP` goes to its operand, or with brackets to the address stored there. PC has 16 bits, so `$0000` follows `$FFFF`.',
    sources: [wiki('Instruction reference'), NMOS_DOC],
    evidence: [],
  }),
  nesRule({
    id: '6502.addressing.modes',
    title: 'Addressing modes',
    statement:
      'An operand is in the instruction, or at a one- or two-byte address to which X or Y may be added, unsigned. `(zp,X)` adds X and then reads a pointer; `(zp),Y` reads a pointer and then adds Y. Addresses are stored low byte first.',
    sources: [wiki('CPU addressing modes')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.ppu.memory',
    title: "The PPU's address space",
    statement:
      'Two pattern tables fill `$0000`-`$1FFF`, and four nametables `$2000`-`$2FFF`, which repeat up to `$3EFF`. The palette is at `$3F00`. Addresses have 14 bits. Patterns in ROM ignore writes.',
    sources: [wiki('PPU memory map')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.ppu.tiles',
    title: 'Tiles and nametables',
    statement:
      'A nametable is 30 rows of 32 tile numbers. A tile is 16 bytes: eight rows that give bit 0 of each pixel, then eight that give bit 1, with the leftmost pixel in bit 7. Bit 4 of `$2000` picks the pattern table of the background.',
    sources: [wiki('PPU pattern tables'), wiki('PPU nametables')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.ppu.attributes',
    title: 'Attributes',
    statement:
      'The last 64 bytes of a nametable each pick the palettes of 32 by 32 pixels. From bit 0 up, two bits each go to the top left, top right, bottom left and bottom right quarter.',
    sources: [wiki('PPU attribute tables')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.ppu.layers',
    title: 'Showing the layers',
    statement:
      'Bit 3 of `$2001` shows the background, and bit 4 the sprites. With either set the PPU is rendering: it fetches tiles, searches for sprites and moves its VRAM address.',
    sources: [wiki('PPU registers')],
    evidence: ['accuracycoin/ppu/rendering-flags'],
  }),
  nesRule({
    id: 'nes.ppu.sprites',
    title: 'Sprites',
    statement:
      'OAM holds 64 sprites of four bytes: Y less one, tile, attributes and X. Attribute bits 0-1 pick one of the palettes at `$3F10`, and colour 0 is transparent. A sprite does not scroll, and does not wrap round an edge of the screen.',
    sources: [wiki('PPU OAM')],
    evidence: [],
  }),
];
