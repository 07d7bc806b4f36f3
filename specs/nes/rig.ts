import { Nes, type NesOptions } from '../../model/nes/machine.js';

export interface RomOptions {
  readonly mapper?: number;
  /** In banks of 16 KiB and 8 KiB. With no CHR banks the board has RAM. */
  readonly prgBanks?: number;
  readonly chrBanks?: number;
  /** Header bytes to OR in, by offset. */
  readonly header?: Record<number, number>;
  /** At $E010, followed by a loop. */
  readonly program?: readonly number[];
}

const FRAME = 341 * 262;

/** Where the handlers count interrupts. The IRQ handler acknowledges nothing, so it returns with I set. */
export const NMI_COUNT = 0x00;
export const IRQ_COUNT = 0x01;
const HANDLERS = [0xe6, NMI_COUNT, 0x40, 0xe6, IRQ_COUNT, 0x68, 0x09, 0x04, 0x48, 0x40];

/** A `.nes` file in which each 8 KiB of PRG and each 1 KiB of CHR is filled with its own bank number. */
export function buildRom({
  mapper = 0,
  prgBanks = 2,
  chrBanks = 0,
  header = {},
  program = [],
}: RomOptions = {}): Uint8Array {
  const prgEnd = 16 + prgBanks * 0x4000;
  const rom = new Uint8Array(prgEnd + chrBanks * 0x2000);
  rom.set([0x4e, 0x45, 0x53, 0x1a, prgBanks, chrBanks, mapper << 4, mapper & 0xf0]);
  for (const [offset, bits] of Object.entries(header)) rom[Number(offset)] |= bits;
  for (let bank = 0; bank < prgBanks * 2; bank++)
    rom.fill(bank, 16 + bank * 0x2000, 16 + (bank + 1) * 0x2000);
  for (let bank = 0; bank < chrBanks * 8; bank++)
    rom.fill(bank, prgEnd + bank * 0x400, prgEnd + (bank + 1) * 0x400);
  const end = 0xe010 + program.length;
  rom.set(HANDLERS, prgEnd - 0x2000 + 1);
  rom.set([...program, 0x4c, end & 0xff, end >> 8], prgEnd - 0x2000 + 0x10);
  rom.set([0x01, 0xe0, 0x10, 0xe0, 0x04, 0xe0], prgEnd - 6);
  return rom;
}

/** A console whose bus the test drives in the CPU's place, a cycle at a time. The PPU needs no warming up. */
export class Rig extends Nes {
  constructor(rom: RomOptions = {}, options: NesOptions = {}) {
    super(buildRom(rom), { ppuWarmUp: false, ...options });
  }

  read(address: number): number {
    return this.bus.read(address);
  }

  /** Writes each value in turn, with a cycle's gap after each but the last. */
  write(address: number, ...values: number[]): this {
    values.forEach((value, index) => {
      if (index > 0) this.wait(1);
      this.bus.write(address, value);
    });
    return this;
  }

  wait(cycles: number): this {
    for (const end = this.cycles + cycles; this.cycles < end;) this.bus.read(0);
    return this;
  }

  /** Returns the number of cycles that it took for `done` to hold. */
  waitFor(done: () => unknown): number {
    const start = this.cycles;
    while (!done()) {
      if (this.cycles - start > 200_000) throw new Error('waited too long');
      this.wait(1);
    }
    return this.cycles - start;
  }

  /** Waits until the PPU is on `line`, at `dot` or at most two dots later. */
  waitForBeam(line: number, dot = 0): this {
    this.waitFor(() => this.beam.line === line && this.beam.dot >= dot && this.beam.dot < dot + 3);
    return this;
  }

  /** Waits, over as many frames as it takes, until the next access would come just after the given dot. */
  aimAt(line: number, dot: number): this {
    const start = line * 341 + dot - 1;
    const position = (): number => this.beam.line * 341 + this.beam.dot;
    for (let frame = 0; frame < 4; frame++) {
      // No frame on the way drops a dot: two that did so between them would keep the same dots out of reach.
      for (let left = (start - position() + FRAME) % FRAME; left > 0; left -= 300) {
        this.catchUp();
        Object.assign(this.ppu, { oddFrame: false });
        this.wait(Math.ceil(Math.min(left, 300) / 3));
      }
      if (position() === start) return this;
    }
    throw new Error('missed the dot');
  }

  setVramAddress(address: number): this {
    return this.write(0x2006, address >> 8, address & 0xff).wait(1);
  }

  fillVram(address: number, length: number, value: number): this {
    for (let offset = 0; offset < length; offset++) this.pokePpu(address + offset, value);
    return this;
  }

  /** Fills OAM with these sprites, and puts the rest below the screen. */
  setSprites(...sprites: number[][]): this {
    this.ppu.oam.bytes.fill(0xf0).set(sprites.flat());
    return this;
  }
}
