import { FormatError } from '../errors.js';
import { FastDrawing } from '../shortcuts/gameboy/drawing.js';
import type { Step } from '../sm83/cpu.js';
import { type Part, restoreSnapshot, type Snapshot, type SnapshotHeader, takeSnapshot } from '../snapshot.js';
import { GameBoyBus } from './bus.js';
import { Cartridge } from './cartridge/cartridge.js';
import { exportSave, importSave } from './cartridge/save.js';
import { Clock, DOTS_PER_FRAME, DOTS_PER_SECOND } from './clock.js';
import { GameBoyCpu } from './cpu.js';
import { Hardware } from './hardware.js';
import { MemoryMap } from './memory-map.js';
import { migrateFromVersion1 } from './migration.js';
import { skipBoot } from './post-boot.js';
import { type ModelName, type Profile, PROFILES } from './profile.js';
import type { WiredSm83 } from './wired-sm83.js';

const SNAPSHOT_VERSION = 2;

export interface GameBoyOptions {
  /** By default `cgb` for a cartridge that uses colour, otherwise `dmg`. */
  readonly model?: ModelName;
  /** Without one the console starts at $0100, in the state that the model's boot ROM leaves. */
  readonly bootRom?: Uint8Array;
  /** Audio samples a second. Without it the APU runs but makes no sound. */
  readonly sampleRate?: number;
  /** False draws every line dot by dot. The results are the same, only slower. */
  readonly shortcuts?: boolean;
}

/**
 * A whole console with a cartridge in it.
 *
 *     const gameBoy = new GameBoy(rom);
 *     gameBoy.runFrame();
 *     draw(gameBoy.screen);
 */
export class GameBoy {
  readonly profile: Profile;
  readonly cpu: WiredSm83;
  /** @internal */
  readonly clock = new Clock();
  /** @internal */
  readonly hardware: Hardware;
  /** @internal */
  readonly memory: MemoryMap;
  /** @internal */
  readonly bus: GameBoyBus;
  private readonly drawing: FastDrawing | undefined;

  /** Throws a `FormatError` for a ROM or boot ROM that cannot be used. */
  constructor(rom: Uint8Array, options: GameBoyOptions = {}) {
    const cartridge = new Cartridge(rom, this.clock);
    this.profile = findProfile(options.model ?? (cartridge.header.supportsColor ? 'cgb' : 'dmg'));
    if (options.bootRom) checkBootRom(options.bootRom, this.profile);
    this.hardware = new Hardware(this.profile, this.clock, cartridge, options.sampleRate ?? 0);
    if (options.shortcuts ?? true)
      this.hardware.ppu.shortcut = this.drawing = new FastDrawing(this.hardware.ppu);
    this.memory = new MemoryMap(this.hardware, options.bootRom);
    this.bus = new GameBoyBus(this.hardware, this.memory);
    this.cpu = new GameBoyCpu(this.bus, this.hardware.vramDma);
    if (!options.bootRom) skipBoot(this.cpu, this.hardware, this.memory);
  }

  /** Faults in the cartridge's header that did not keep it from running. */
  get warnings(): readonly string[] {
    return this.hardware.cartridge.header.warnings;
  }

  /** Time since the start, at 4,194,304 dots a second. */
  get dots(): number {
    return this.clock.elapsed;
  }

  /** The last whole picture: 160 × 144 pixels of RGBA. The array is reused. */
  get screen(): Uint8Array {
    return this.hardware.ppu.lcd.rgba;
  }

  /** Hears each byte that the program sends out of the link port. */
  set onSerial(listener: ((byte: number) => void) | undefined) {
    this.hardware.serial.listener = listener;
  }

  /** Runs one instruction, one interrupt dispatch or one stretch of sleep. */
  step(): Step {
    return this.cpu.step();
  }

  /** Runs whole steps until at least `dots` have passed. */
  runDots(dots: number): void {
    const end = this.dots + dots;
    while (this.dots < end) {
      this.clock.stopAt = this.clock.now + (Math.ceil(Math.min(end - this.dots, DOTS_PER_SECOND)) | 0);
      this.runToStop();
    }
  }

  /** Runs to the next multiple of a frame's time. With the LCD on, that completes one picture. */
  runFrame(): void {
    this.runDots(DOTS_PER_FRAME - (this.dots % DOTS_PER_FRAME));
  }

  /** Looks at memory without disturbing the machine, and through the PPU's locks. */
  peek(address: number): number {
    return this.memory.peek(address & 0xffff);
  }

  poke(address: number, value: number): void {
    this.memory.poke(address & 0xffff, value & 0xff);
  }

  /** `mask` holds a bit of `Button` for each button that is down. */
  setButtons(mask: number): void {
    this.hardware.joypad.setButtons(mask);
  }

  /** The audio since the last call, left and right interleaved. */
  takeSamples(): Int16Array {
    return this.hardware.apu.takeSamples();
  }

  /** The contents of a `.sav` file, if the cartridge has a battery. `unixSeconds` dates its clock. */
  exportSave(unixSeconds = 0): Uint8Array | undefined {
    return exportSave(this.hardware.cartridge, unixSeconds);
  }

  importSave(save: Uint8Array): void {
    importSave(this.hardware.cartridge, save);
  }

  snapshot(): Snapshot {
    return takeSnapshot(this.snapshotHeader(), this.parts());
  }

  restore(snapshot: Snapshot): void {
    if (snapshot?.parts?.io?.bootRomMapped === true && !this.memory.bootRom) {
      throw new FormatError('snapshot was taken inside a boot ROM, and none is loaded');
    }
    restoreSnapshot(snapshot, this.snapshotHeader(), this.parts(), migrateFromVersion1);
    this.drawing?.forgetPicture();
  }

  /** @internal */
  protected runToStop(): void {
    const { clock } = this;
    while (clock.now < clock.stopAt) this.step();
  }

  private snapshotHeader(): SnapshotHeader {
    const romChecksum = this.hardware.cartridge.checksum;
    return { formatVersion: SNAPSHOT_VERSION, model: this.profile.name, romChecksum };
  }

  private parts(): Record<string, Part> {
    const { cpu, clock, bus, memory, hardware } = this;
    const { interrupts, workRam, serial, timer, joypad, superGameBoy, oamDma, vramDma } = hardware;
    return {
      ...{ cpu, alu: cpu.alu, clock, bus, memory, io: memory.io, colorPorts: memory.io.colorPorts },
      ...{ interrupts, workRam, serial, timer, joypad, oamDma, vramDma },
      ...(superGameBoy && { superGameBoy }),
      ...hardware.cartridge.parts(),
      ...hardware.ppu.parts(),
      ...hardware.apu.parts(),
    };
  }
}

function findProfile(model: ModelName): Profile {
  if (Object.hasOwn(PROFILES, model)) return PROFILES[model];
  throw new FormatError(`unknown model "${model}" (the models are ${Object.keys(PROFILES).join(', ')})`);
}

function checkBootRom(bootRom: Uint8Array, { color, name }: Profile): void {
  const size = color ? 0x900 : 0x100;
  if (bootRom.length !== size) {
    throw new FormatError(`a boot ROM for ${name} has ${size} bytes, and this one has ${bootRom.length}`);
  }
}
