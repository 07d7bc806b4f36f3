import { Flag } from '../../../model/mos6502/alu.js';
import { CYCLES_PER_SECOND } from '../../../model/nes/clock.js';
import type { Nes } from '../../../model/nes/machine.js';
import type { Snapshot } from '../../../model/snapshot.js';
import { Access, type Beam, type Machine, type Observer, type Space } from '../../core/machine.js';
import { Mos6502Processor } from '../bare6502/processor.js';
import { watchInterruptLines } from './observe.js';

/** An NES, or a variant of one, behind the harness's `Machine`. */
export class NesMachine extends Mos6502Processor implements Machine {
  readonly model = 'nes';
  readonly warnings: readonly string[];
  readonly roms: readonly Uint8Array[];
  readonly spaces: readonly Space[];

  constructor(readonly nes: Nes) {
    super(nes.cpu);
    const { cartridge, ppu } = nes;
    this.warnings = nes.warnings;
    this.roms = cartridge.header.chrRamSize > 0 ? [cartridge.prg] : [cartridge.prg, cartridge.chr];
    const pokeOam = (address: number, value: number): void => {
      nes.catchUp();
      ppu.oam.bytes[address] = value;
    };
    this.spaces = [
      { name: 'cpu', size: 0x10000, peek: nes.peek.bind(nes), poke: nes.poke.bind(nes) },
      { name: 'ppu', size: 0x4000, peek: nes.peekPpu.bind(nes), poke: nes.pokePpu.bind(nes) },
      { name: 'oam', size: 0x100, peek: (address) => ppu.oam.bytes[address], poke: pokeOam },
    ];
  }

  readonly runFrame = (): void => this.nes.runFrame();
  readonly screen = (): Uint8Array => this.nes.screen;
  readonly peek = (address: number): number => this.nes.peek(address);
  readonly setButtons = (mask: number): void => this.nes.setButtons(mask);
  readonly reset = (): void => this.nes.reset();
  readonly takeSamples = (): Int16Array => this.nes.takeSamples();
  readonly exportSave = (): Uint8Array | undefined => this.nes.exportSave();
  readonly importSave = (save: Uint8Array): void => this.nes.importSave(save);
  readonly snapshot = (): Snapshot => this.nes.snapshot();
  readonly restore = (snapshot: Snapshot): void => this.nes.restore(snapshot);

  get cycles(): number {
    return this.nes.cycles;
  }

  get seconds(): number {
    return this.cycles / CYCLES_PER_SECOND;
  }

  get frames(): number {
    return this.nes.frames;
  }

  get beam(): Beam {
    return this.nes.beam;
  }

  get nmiEnabled(): boolean {
    return (this.nes.ppu.control & 0x80) !== 0;
  }

  get interruptible(): boolean {
    return !(this.cpu.p & Flag.I) || this.nmiEnabled;
  }

  override observe(observer: Observer): void {
    const { dma } = this.nes.bus;
    super.observe(observer);
    dma.bus = this.observed(dma.bus, observer, Access.DmaRead, Access.DmaWrite);
    if (observer.signal) watchInterruptLines(this.nes, observer);
  }

  /** In banks of 8 KiB, the smallest that a supported mapper switches. A board that cannot switch has none. */
  bankAt(address: number): number {
    const { prg, prgWindows } = this.nes.cartridge;
    return address < 0x8000 || prg.length <= 0x8000 ? 0 : prgWindows[(address >> 13) & 3] >> 13;
  }

  cellAt(address: number): number {
    if (address < 0x2000) return address & 0x7ff;
    return address < 0x4000 ? address & 0x2007 : Math.min(address, 0x8000);
  }

  registerAt(address: number): number | undefined {
    if (address >> 13 === 1) return address & 0x2007;
    return address >= 0x8000 || (address >= 0x4000 && address < 0x4018) ? address : undefined;
  }
}
