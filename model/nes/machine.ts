import type { Mos6502, Step } from '../mos6502/cpu.js';
import { ShortcutPpu } from '../shortcuts/nes/ppu.js';
import { Sprinter } from '../shortcuts/nes/sprinter.js';
import { crc32, restoreSnapshot, takeSnapshot } from '../snapshot.js';
import type { Part, Snapshot, SnapshotHeader } from '../snapshot.js';
import { Apu } from './apu/apu.js';
import { SystemBus } from './bus.js';
import type { Cartridge, MapperState } from './cartridge/cartridge.js';
import { loadCartridge } from './cartridge/load.js';
import { Clock } from './clock.js';
import { migrateFromVersion1 } from './migration.js';
import { Ppu } from './ppu/ppu.js';

export interface NesOptions {
  /** Samples a second for `takeSamples`. Without it no sound is synthesised; programs cannot tell. */
  readonly sampleRate?: number;
  /** False runs every CPU cycle and every dot singly and in step, which is slower and gives the same result. */
  readonly shortcuts?: boolean;
  /** False lets the PPU accept writes straight after reset, as some programs for the Famicom expect. */
  readonly ppuWarmUp?: boolean;
}

/**
 * An NTSC NES with a cartridge in it, switched on and about to run its first instruction.
 *
 *     const nes = new Nes(rom, { sampleRate: 48_000 });
 *     nes.setButtons(Button.Start);
 *     nes.runFrame();
 *     show(nes.screen, nes.takeSamples());
 */
export class Nes {
  readonly cartridge: Cartridge;
  readonly bus: SystemBus;
  readonly cpu: Mos6502;
  /** The PPU and APU lag behind the CPU: call `catchUp` before looking at their fields. */
  readonly ppu: Ppu;
  readonly apu: Apu;
  private readonly clock = new Clock();
  private readonly sprinter: Sprinter | undefined;
  private readonly ppuWarmUp: boolean;
  private readonly snapshotHeader: SnapshotHeader;

  /** Throws `FormatError` if `rom` is not an iNES or NES 2.0 file with a supported mapper. */
  constructor(rom: Uint8Array, { sampleRate = 0, shortcuts = true, ppuWarmUp = true }: NesOptions = {}) {
    this.cartridge = loadCartridge(rom);
    this.ppu = new (shortcuts ? ShortcutPpu : Ppu)(this.cartridge);
    this.apu = new Apu(sampleRate);
    this.bus = new SystemBus(this.clock, this.cartridge, this.ppu, this.apu);
    this.cpu = this.bus.cpu;
    this.sprinter = shortcuts ? new Sprinter(this.bus, this.clock, this.cartridge) : undefined;
    this.ppuWarmUp = ppuWarmUp;
    this.snapshotHeader = { formatVersion: 2, model: 'nes', romChecksum: crc32(rom) };
    this.reset();
  }

  /** What is odd about the ROM file, though not enough to stop it running. */
  get warnings(): readonly string[] {
    return this.cartridge.header.warnings;
  }

  /** CPU cycles since power-on, stolen ones included. The reset sequence makes it 7 to begin with. */
  get cycles(): number {
    return this.clock.cycles;
  }

  /** Frames finished since power-on. */
  get frames(): number {
    return this.ppu.frames;
  }

  /** The last whole frame: 256 by 240 pixels, RGBA. The same array is refilled every frame. */
  get screen(): Uint8Array {
    return this.ppu.picture.rgba;
  }

  /** The line (0-261) and dot (0-340) that the PPU will run next. */
  get beam(): { line: number; dot: number } {
    this.catchUp();
    return { line: this.ppu.line, dot: this.ppu.dot };
  }

  get mapperState(): MapperState {
    this.catchUp();
    return this.cartridge.describe();
  }

  /** Runs one instruction or interrupt sequence, with any DMA that halts it. */
  step(): Step {
    return this.cpu.step();
  }

  /** Runs to the end of the instruction during which vertical blanking next begins. */
  runFrame(): void {
    const { cpu, ppu } = this;
    const { frames } = ppu;
    const sprinter = this.sprinter?.isAllowed ? this.sprinter : undefined;
    while (ppu.frames === frames) {
      sprinter?.run();
      cpu.step();
    }
  }

  /** Presses the reset button. Memory and the mapper keep their contents. [nes.reset] */
  reset(): void {
    this.catchUp();
    this.ppu.reset(this.ppuWarmUp);
    this.apu.reset();
    this.bus.dma.cancelOam();
    this.clock.deadline = 0;
    this.cpu.reset();
  }

  catchUp(): void {
    this.bus.catchUp();
  }

  /** Reads the CPU's address space without disturbing anything. */
  peek(address: number): number {
    return this.bus.peek(address & 0xffff);
  }

  /** Changes RAM or ROM, or writes a PPU, APU or controller register. Takes no time. */
  poke(address: number, value: number): void {
    this.bus.poke(address & 0xffff, value & 0xff);
  }

  /** Reads the PPU's address space (patterns, nametables, palettes) without disturbing anything. */
  peekPpu(address: number): number {
    this.catchUp();
    return this.ppu.peek(address & 0x3fff);
  }

  pokePpu(address: number, value: number): void {
    this.catchUp();
    this.ppu.poke(address & 0x3fff, value & 0xff);
  }

  /** `mask` is the held `Button`s. `player` is 0 for the controller at $4016 and 1 for that at $4017. */
  setButtons(mask: number, player = 0): void {
    if (player !== 0 && player !== 1) throw new RangeError(`player must be 0 or 1, not ${player}`);
    this.bus.controllers[player].buttons = mask & 0xff;
  }

  /** The sound since the last call, as left-right pairs. The NES is mono, so the two are equal. */
  takeSamples(): Int16Array {
    this.apu.runTo(this.clock.now);
    return this.apu.sampler?.take() ?? new Int16Array(0);
  }

  /** A copy of the battery-backed RAM, as in a `.sav` file, or undefined if there is no battery. */
  exportSave(): Uint8Array | undefined {
    return this.cartridge.exportSave();
  }

  /** Throws `FormatError`, and changes nothing, if the save cannot be this cartridge's. */
  importSave(bytes: Uint8Array): void {
    this.cartridge.importSave(bytes);
  }

  snapshot(): Snapshot {
    this.catchUp();
    this.ppu.picture.pack();
    return takeSnapshot(this.snapshotHeader, this.parts());
  }

  /** Throws `FormatError`, and changes nothing, if the snapshot is damaged or of another ROM. */
  restore(snapshot: Snapshot): void {
    restoreSnapshot(snapshot, this.snapshotHeader, this.parts(), migrateFromVersion1);
    this.clock.deadline = this.apu.deadline = 0;
    this.ppu.disturb();
    this.ppu.picture.unpack();
  }

  private parts(): Record<string, Part> {
    const { clock, cpu, bus, cartridge } = this;
    const [controller1, controller2] = bus.controllers;
    const own = { clock, cpu, bus, dma: bus.dma, controller1, controller2, cartridge };
    return { ...own, ...this.ppu.parts(), ...this.apu.parts() };
  }
}
