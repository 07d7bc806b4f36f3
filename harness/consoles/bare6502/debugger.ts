import { basicsOf, type DebugSupport } from '../../core/facets/debugger.js';
import { BARE_6502 } from './index.js';
import { CYCLES_PER_FRAME, FRAMES_PER_SECOND } from './machine.js';

const nothing = (): never[] => [];

export const BARE_6502_DEBUG: DebugSupport = {
  info: {
    ...basicsOf(BARE_6502),
    lines: 1,
    dotsPerLine: CYCLES_PER_FRAME,
    timeUnit: 'cycles',
    dotsPerTime: 1,
    timePerSecond: CYCLES_PER_FRAME * FRAMES_PER_SECOND,
    workRam: 0,
    modes: [],
    signals: [],
    ioRegisters: [],
    buttons: {},
  },
  inspect: () => ({
    cartridge: () => [['Memory', '64 KiB of RAM']],
    regions: () => [{ name: 'RAM', start: 0 }],
    io: () => undefined,
    modeAt: () => 0,
    ...{ internals: nothing, tiles: nothing, maps: nothing, objects: nothing },
    ...{ palettes: nothing, channels: nothing, sampleSignals: nothing },
  }),
};
