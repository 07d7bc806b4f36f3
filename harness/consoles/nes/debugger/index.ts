import {
  CYCLES_PER_SECOND,
  DOTS_PER_CYCLE,
  DOTS_PER_LINE,
  LINES_PER_FRAME,
} from '../../../../model/nes/clock.js';
import { Button } from '../../../../model/nes/controller.js';
import { assembleNesRom, assembleNesSnippet } from '../assembler/index.js';
import { IO_REGISTERS } from '../registers.js';
import { basicsOf, type DebugSupport } from '../../../core/facets/debugger.js';
import { NES } from '../index.js';
import type { NesMachine } from '../machine.js';
import { NesInspector } from './inspector.js';

const FRAME = `INCLUDE "include/hardware.inc"
SECTION "Vectors", PRG[$FFFA]
    dw $FFF9, $C000, $FFF9
SECTION "Return", PRG[$FFF9]
    rti
SECTION "Program", PRG[$C000]
INCLUDE "program.asm"
    jmp @`;

export const NES_DEBUG: DebugSupport<NesMachine> = {
  info: {
    ...basicsOf(NES),
    lines: LINES_PER_FRAME,
    dotsPerLine: DOTS_PER_LINE,
    timeUnit: 'cycles',
    dotsPerTime: DOTS_PER_CYCLE,
    timePerSecond: CYCLES_PER_SECOND,
    workRam: 0,
    modes: [
      { name: 'drawing', tone: 'draw' },
      { name: 'sprite fetch', tone: 'scan' },
      { name: 'prefetch', tone: 'rest' },
      { name: 'VBlank', tone: 'blank' },
      { name: 'not rendering', tone: 'off' },
    ],
    signals: [
      { name: 'NMI', group: 'interrupt', description: 'The NMI line, high when asserted' },
      { name: 'IRQ', group: 'interrupt', description: 'The IRQ line, high when asserted' },
      { name: 'I', group: 'interrupt', description: 'The interrupt disable flag' },
      { name: 'VBL', group: 'video', description: 'The VBlank flag of PPUSTATUS' },
      { name: 'SPR0', group: 'video', description: 'The sprite 0 hit flag of PPUSTATUS' },
      { name: 'LINE', group: 'video', description: 'The scanline', format: 'decimal' },
      { name: 'MODE', group: 'video', description: 'What the PPU is doing', format: 'mode' },
    ],
    ioRegisters: IO_REGISTERS,
    // prettier-ignore
    buttons: {
      Right: Button.Right, Left: Button.Left, Up: Button.Up, Down: Button.Down,
      A: Button.A, B: Button.B, Select: Button.Select, Start: Button.Start,
    },
  },
  assembler: { snippet: assembleNesSnippet, rom: assembleNesRom, frame: FRAME },
  inspect: ({ nes }) => new NesInspector(nes),
};
