import { DOTS_PER_LINE, DOTS_PER_SECOND } from '../../../../model/gameboy/clock.js';
import { Button } from '../../../../model/gameboy/joypad.js';
import { SCREEN_HEIGHT, SCREEN_WIDTH } from '../../../../model/gameboy/ppu/video.js';
import { PROFILES } from '../../../../model/gameboy/profile.js';
import { assembleRom, assembleSnippet } from '../assembler/index.js';
import type { System } from '../../../core/facets/debugger.js';
import { IO_REGISTERS } from './io.js';
import { GameBoyTarget } from './target.js';

const FRAME = `INCLUDE "include/hardware.inc"
SECTION "Entry", ROM0[$100]
    nop
    jp $150
    ds $150 - @, 0
INCLUDE "program.asm"
    jr @`;

export const GAME_BOY: System = {
  info: {
    name: 'gameboy',
    title: 'Game Boy',
    extensions: ['.gb', '.gbc', '.sgb'],
    models: Object.keys(PROFILES),
    width: SCREEN_WIDTH,
    height: SCREEN_HEIGHT,
    lines: 154,
    dotsPerLine: DOTS_PER_LINE,
    timeUnit: 'dots',
    dotsPerTime: 1,
    timePerSecond: DOTS_PER_SECOND,
    cycleName: 'M-cycle',
    workRam: 0xc000,
    modes: [
      { name: '0 HBlank', tone: 'rest' },
      { name: '1 VBlank', tone: 'blank' },
      { name: '2 OAM scan', tone: 'scan' },
      { name: '3 drawing', tone: 'draw' },
      { name: 'LCD off', tone: 'off' },
    ],
    signals: [
      { name: 'IME', group: 'interrupt', description: 'Interrupt master enable' },
      { name: 'IF', group: 'interrupt', description: 'Interrupts requested', format: 2 },
      { name: 'IE', group: 'interrupt', description: 'Interrupts enabled', format: 2 },
      { name: 'DIV', group: 'timer', description: 'The top byte of the divider', format: 2 },
      { name: 'TIMA', group: 'timer', description: 'The timer counter', format: 2 },
      { name: 'LY', group: 'video', description: 'The line, as the CPU would read it', format: 'decimal' },
      { name: 'MODE', group: 'video', description: 'The PPU mode that STAT shows', format: 'mode' },
    ],
    ioRegisters: IO_REGISTERS,
    buttons: Button,
  },
  assembler: { snippet: assembleSnippet, rom: assembleRom, frame: FRAME },
  // The start of the logo that the boot ROM checks.
  recognises: (rom) => [0xce, 0xed, 0x66, 0x66].every((byte, index) => rom[0x104 + index] === byte),
  open: (rom, options, listener) => new GameBoyTarget(rom, options, listener),
};
