import { FormatError } from '../../../model/errors.js';
import { Mos6502 } from '../../../model/mos6502/cpu.js';
import { crc32, restoreSnapshot, takeSnapshot } from '../../../model/snapshot.js';
import type { Registers } from '../../core/vector.js';
import { MOS_6502 } from './mos6502.js';
import type { MachineOptions, System } from '../../core/console.js';
import type { Machine } from '../../core/machine.js';

const MODEL = '6502';
const MEMORY_BYTES = 0x10000;
const RESET_VECTOR = 0xfffc;
/** There is no video; a frame is only a slice of time, at 1 MHz. */
const FRAMES_PER_SECOND = 50;
const CYCLES_PER_FRAME = 20_000;

/** An NMOS 6502 and 64 KiB of RAM, for programs that test the CPU alone. Its ROM is an image of that RAM. */
export const BARE_6502: System = {
  name: 'bare 6502',
  models: [MODEL],
  screen: { width: 256, height: 256 },
  framesPerSecond: FRAMES_PER_SECOND,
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
  createMachine,
};

function createMachine(image: Uint8Array, { bootRom }: MachineOptions): Machine {
  if (bootRom) throw new FormatError('a bare 6502 has no boot ROM');
  if (image.length !== MEMORY_BYTES)
    throw new FormatError(`has ${image.length} bytes, but an image of a 6502's memory has ${MEMORY_BYTES}`);
  const board = { memory: Uint8Array.from(image), cyclesLeft: 0 };
  const { memory } = board;
  const cpu = new Mos6502({
    read(address) {
      board.cyclesLeft--;
      return memory[address];
    },
    write(address, value) {
      board.cyclesLeft--;
      memory[address] = value;
    },
  });
  cpu.reset();
  const header = { formatVersion: 1, model: MODEL, romChecksum: crc32(image) } as const;
  const traps: Registers[] = [];
  return {
    model: MODEL,
    warnings: [],
    runFrame() {
      for (board.cyclesLeft += CYCLES_PER_FRAME; board.cyclesLeft > 0;) {
        const before = cpu.pc;
        cpu.step();
        if (cpu.pc !== before || traps.length > 0) continue;
        const { pc, a, x, y, p, s } = cpu;
        traps.push({ pc, a, x, y, p, s });
      }
    },
    screen: () => pictureOf(memory),
    peek: (address) => memory[address],
    setButtons() {},
    takeBreakpoints: () => traps.splice(0),
    reset: () => cpu.reset(),
    takeSamples: () => new Int16Array(0),
    exportSave: () => undefined,
    importSave() {
      throw new FormatError('a bare 6502 has no battery');
    },
    snapshot: () => takeSnapshot(header, { cpu, board }),
    restore: (snapshot) => restoreSnapshot(snapshot, header, { cpu, board }),
  };
}

/** A page to a row, and a byte to a grey pixel. */
function pictureOf(memory: Uint8Array): Uint8Array {
  const pixels = new Uint8Array(4 * MEMORY_BYTES).fill(0xff);
  memory.forEach((byte, address) => pixels.fill(byte, 4 * address, 4 * address + 3));
  return pixels;
}
