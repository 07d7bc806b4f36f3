import { DOTS_PER_LINE, DOTS_PER_SECOND } from '../../../../model/gameboy/clock.js';
import { Button } from '../../../../model/gameboy/joypad.js';
import { assembleRom, assembleSnippet } from '../assembler/index.js';
import { IO_REGISTERS } from '../registers.js';
import { basicsOf, type DebugSupport } from '../../../core/facets/debugger.js';
import { GAME_BOY } from '../index.js';
import type { GameBoyMachine } from '../machine.js';
import { GameBoyInspector } from './inspector.js';

const FRAME = `INCLUDE "include/hardware.inc"
SECTION "Entry", ROM0[$100]
    nop
    jp $150
    ds $150 - @, 0
INCLUDE "program.asm"
    jr @`;

export const GAME_BOY_DEBUG: DebugSupport<GameBoyMachine> = {
  info: {
    ...basicsOf(GAME_BOY),
    lines: 154,
    dotsPerLine: DOTS_PER_LINE,
    timeUnit: 'dots',
    dotsPerTime: 1,
    timePerSecond: DOTS_PER_SECOND,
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
  inspect: (machine) => new GameBoyInspector(machine.gameBoy, (address) => machine.bankAt(address)),
};
