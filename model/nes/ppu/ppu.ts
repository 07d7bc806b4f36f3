import type { Part, State } from '../../snapshot.js';
import { Line, Register, Status } from './registers.js';
import { PALETTE, Timing } from './timing.js';

const HELD_IN_RESET =
  (1 << Register.Control) | (1 << Register.Mask) | (1 << Register.Scroll) | (1 << Register.Address);
/** Dots that run before the renderer sees a write to $2001. [nes.ppu.mask-delay] */
const MASK_DELAY = 2;
/** Dots that run before the second write to $2006 reaches `v`. The figure is Mesen's. [nes.ppu.address-delay] */
const ADDRESS_DELAY = 3;

/** The 2C02 as the CPU sees it: eight registers. Call `runTo` before writing one. */
export class Ppu extends Timing {
  /** [nes.reset] */
  reset(warmUp: boolean): void {
    const { scroll } = this;
    this.control = this.mask = this.layers = this.line = this.dot = 0;
    this.maskDelay = this.addressDelay = scroll.t = scroll.fineX = 0;
    this.oddFrame = this.isShortFrame = scroll.secondWrite = false;
    this.warmingUp = warmUp;
    this.port.reset();
    this.picture.setMask(0);
    this.disturb();
  }

  /**
   * A read that meets the PPU at `time`. The VBlank flag is latched then, but the sprite flags and OAM's byte go
   * straight to the data lines, and the CPU takes them a dot later. [nes.ppu.flag-timing]
   */
  read(register: Register, time: number): number {
    if (register !== Register.Status) {
      this.runTo(register === Register.OamData ? time + 1 : time);
      return this.readRegister(register);
    }
    this.runStatusTo(time);
    const verticalBlank = this.readRegister(register) & Status.VerticalBlank;
    this.runStatusTo(time + 1);
    return this.ioLatch.drive(
      verticalBlank | (this.status & ~Status.VerticalBlank),
      this.drivenBits(register),
    );
  }

  /** Makes `status` what it is at `time`. */
  runStatusTo(time: number): void {
    this.runTo(time);
  }

  /** A read that takes no time. */
  readRegister(register: Register): number {
    const value = this.ioLatch.drive(this.output(register), this.drivenBits(register));
    if (register === Register.Status) this.acknowledgeStatus();
    else if (register === Register.Data) this.port.beginRead();
    return value;
  }

  peekRegister(register: Register): number {
    const driven = this.drivenBits(register);
    return (this.output(register) & driven) | (this.ioLatch.value & ~driven);
  }

  writeRegister(register: Register, value: number): void {
    this.ioLatch.drive(value, 0xff);
    if (this.warmingUp && (HELD_IN_RESET >> register) & 1) return;
    switch (register) {
      case Register.Control:
        this.control = value;
        this.scroll.selectNametable(value);
        break;
      case Register.Mask:
        this.mask = value;
        this.picture.setMask(value);
        this.maskDelay = MASK_DELAY;
        break;
      case Register.OamAddress:
        this.oam.address = value;
        break;
      case Register.OamData:
        // During rendering the write is lost, and only moves the pointer to the next sprite. [nes.ppu.oam]
        if (this.isFetching) this.oam.address = (this.oam.address + 4) & 0xfc;
        else this.oam.write(value);
        break;
      case Register.Scroll:
        this.scroll.writeScroll(value);
        break;
      case Register.Address:
        if (this.scroll.secondWrite) this.addressDelay = ADDRESS_DELAY;
        this.scroll.writeAddress(value);
        break;
      case Register.Data:
        // With nothing to wait for, the byte is stored at once, so that a debugger sees it after the instruction.
        if (this.isFetching || this.port.isBusy) this.port.beginWrite(value);
        else this.store(value);
    }
  }

  peek(address: number): number {
    return address >= PALETTE ? this.picture.palette[address & 0x1f] : this.bus.peek(address);
  }

  poke(address: number, value: number): void {
    if (address >= PALETTE) this.picture.writePalette(address, value);
    else this.bus.poke(address, value);
  }

  persist(state: State): void {
    this.control = state.value('control', this.control);
    this.mask = state.value('mask', this.mask);
    this.layers = state.value('layers', this.layers);
    this.status = state.value('status', this.status);
    this.risingFlags = state.value('risingFlags', this.risingFlags);
    this.line = state.value('line', this.line);
    this.dot = state.value('dot', this.dot);
    this.time = state.value('time', this.time);
    this.frames = state.value('frames', this.frames);
    this.oddFrame = state.value('oddFrame', this.oddFrame);
    this.isShortFrame = state.value('isShortFrame', this.isShortFrame);
    this.warmingUp = state.value('warmingUp', this.warmingUp);
    this.suppressVerticalBlank = state.value('suppressVerticalBlank', this.suppressVerticalBlank);
    this.maskDelay = state.value('maskDelay', this.maskDelay);
    this.addressDelay = state.value('addressDelay', this.addressDelay);
  }

  parts(): Record<string, Part> {
    const { scroll, oam, picture, background, sprites, ioLatch } = this;
    return {
      ppu: this,
      videoBus: this.bus,
      dataPort: this.port,
      scroll,
      oam,
      picture,
      background,
      sprites,
      ioLatch,
    };
  }

  private get readsPalette(): boolean {
    return (this.scroll.v & 0x3fff) >= PALETTE && !this.isFetching;
  }

  /** The bits that a read drives. The rest come from the latch. [nes.ppu.open-bus] */
  private drivenBits(register: Register): number {
    if (register === Register.Status) return 0xe0;
    if (register === Register.Data) return this.readsPalette ? 0x3f : 0xff;
    return register === Register.OamData ? 0xff : 0;
  }

  private output(register: Register): number {
    if (register === Register.Status) return this.status;
    if (register === Register.OamData)
      return this.isFetching ? this.oam.latch : this.oam.bytes[this.oam.address];
    return this.readsPalette ? this.picture.readPalette(this.scroll.v) : this.port.buffer;
  }

  /** The read is still clearing the flag on the next dot, so a flag due then is lost. [nes.ppu.vblank-race] */
  private acknowledgeStatus(): void {
    this.status &= ~Status.VerticalBlank;
    this.scroll.secondWrite = false;
    if (this.line === Line.VerticalBlank && this.dot === 1) this.suppressVerticalBlank = true;
  }
}
