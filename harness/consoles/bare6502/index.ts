import { MOS_6502 } from './mos6502.js';
import type { Console } from '../../core/console.js';
import { Bare6502Machine, FRAMES_PER_SECOND, MEMORY_BYTES, MODEL } from './machine.js';

const RESET_VECTOR = 0xfffc;

/** An NMOS 6502 and 64 KiB of RAM, for programs that test the CPU alone. Its ROM is an image of that RAM. */
export const BARE_6502: Console = {
  id: 'bare6502',
  name: 'bare 6502',
  models: [MODEL],
  screen: { width: 256, height: 256 },
  framesPerSecond: FRAMES_PER_SECOND,
  cycleName: 'cycle',
  audioChannels: 1,
  buttons: [],
  romExtensions: [],
  headerBytes: MEMORY_BYTES,
  blarggAddress: 0x6000,
  cpus: [MOS_6502],
  engines: ['interpret'],
  recognises: () => false,
  defaultModel: () => MODEL,
  withEntry(image, address) {
    const copy = Uint8Array.from(image);
    if (copy.length === MEMORY_BYTES) copy.set([address & 0xff, address >> 8], RESET_VECTOR);
    return copy;
  },
  createMachine: (image, options) => new Bare6502Machine(image, options),
};
