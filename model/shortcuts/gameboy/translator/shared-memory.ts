import type { Cartridge } from '../../../gameboy/cartridge/cartridge.js';
import type { GameBoy } from '../../../gameboy/machine.js';
import type { WorkRam } from '../../../gameboy/work-ram.js';
import { allocate, type Memory } from './host.js';
import { At, Counter, Region } from './layout.js';

/** The linear memory. A machine's registers, RAM and ROM move into it, so nothing is copied while it runs. */
export class SharedMemory {
  /** Indexed by an `At` divided by four. */
  readonly words: Int32Array;
  /** Where the first `Counter` is. */
  readonly counters: number;
  private readonly cartridge: Cartridge;
  private readonly workRam: WorkRam;
  /** The banks that the regions show, as offsets. */
  private lowRom = -1;
  private highRom = -1;
  private upperRam = -1;

  static of(machine: GameBoy): SharedMemory | undefined {
    const memory = allocate((At.Rom + machine.hardware.cartridge.rom.length) * (1 + Counter.Bytes));
    return memory && new SharedMemory(memory, machine);
  }

  private constructor(
    readonly memory: Memory,
    { cpu, hardware, memory: map }: GameBoy,
  ) {
    const { cartridge, workRam } = hardware;
    this.cartridge = cartridge;
    this.workRam = workRam;
    this.words = new Int32Array(memory.buffer, 0, At.HighRam / 4);
    this.counters = At.Rom + cartridge.rom.length;
    Object.assign(cpu, { bytes: this.adopt(cpu.bytes, At.Registers) });
    Object.assign(map, { highRam: this.adopt(map.highRam, At.HighRam) });
    Object.assign(workRam, { bytes: this.adopt(workRam.bytes, At.WorkRam) });
    Object.assign(cartridge, { rom: this.adopt(cartridge.rom, At.Rom) });
    this.words.fill(-1, At.Readable / 4);
    this.showRam(0xc000, 0xcfff, At.WorkRam);
    this.showRam(0xe000, 0xefff, At.WorkRam);
    this.showRam(0xff80, 0xfffe, At.HighRam);
  }

  /** Brings the regions up to date with the mapper and SVBK. */
  followBanks(): void {
    const { lowOffset, highOffset } = this.cartridge;
    const upperRam = this.workRam.offset(0xd000);
    if (lowOffset !== this.lowRom) this.show(At.Readable, 0x0000, 0x3fff, At.Rom + (this.lowRom = lowOffset));
    if (highOffset !== this.highRom)
      this.show(At.Readable, 0x4000, 0x7fff, At.Rom + (this.highRom = highOffset));
    if (upperRam !== this.upperRam) this.showRam(0xd000, 0xdfff, At.WorkRam + (this.upperRam = upperRam));
  }

  private adopt(bytes: Uint8Array, at: At): Uint8Array {
    const view = new Uint8Array(this.memory.buffer, at, bytes.length);
    view.set(bytes);
    return view;
  }

  private showRam(first: number, last: number, at: number): void {
    this.show(At.Readable, first, last, at);
    this.show(At.Writable, first, last, at);
  }

  private show(table: At, first: number, last: number, at: number): void {
    for (let page = first >> 12; page <= last >> 12; page++) {
      const region = table + page * Region.Bytes;
      this.words[(region + Region.First) >> 2] = first;
      this.words[(region + Region.Last) >> 2] = last;
      this.words[(region + Region.Displacement) >> 2] = at - first;
    }
  }
}
