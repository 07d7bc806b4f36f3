import type { Part } from '../../snapshot.js';
import { Control, Line, Register, Status } from './registers.js';
import { Timing } from './timing.js';

const PALETTE = 0x3f00;
const HELD_IN_RESET =
  (1 << Register.Control) | (1 << Register.Mask) | (1 << Register.Scroll) | (1 << Register.Address);
/** The fetch that a read of $2007 sets off takes this long, and another read cannot restart it. */
const DATA_FETCH_DOTS = 6;

/** The 2C02 as the CPU sees it: eight registers. Call `runTo` before touching one. */
export class Ppu extends Timing {
  private readBuffer = 0;
  private dataReadyAt = 0;

  /** [nes.reset] */
  reset(warmUp: boolean): void {
    const { scroll } = this;
    this.control = this.mask = this.readBuffer = this.line = this.dot = 0;
    this.maskDelay = this.addressDelay = scroll.t = scroll.fineX = 0;
    this.rendering = this.oddFrame = scroll.secondWrite = false;
    this.warmingUp = warmUp;
    this.picture.setMask(0);
    this.forgetForecasts();
  }

  readRegister(register: Register): number {
    const value = this.ioLatch.drive(this.peekRegister(register), this.drivenBits(register));
    if (register === Register.Status) this.acknowledgeStatus();
    else if (register === Register.Data) this.refillBuffer();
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
        this.maskDelay = 1;
        break;
      case Register.OamAddress:
        this.oam.address = value;
        break;
      case Register.OamData:
        // During rendering the write is lost, and only bumps the sprite index. [nes.ppu.oam]
        if (this.isFetching) this.oam.address = (this.oam.address + 4) & 0xff;
        else this.oam.write(value);
        break;
      case Register.Scroll:
        this.scroll.writeScroll(value);
        break;
      case Register.Address:
        if (this.scroll.secondWrite) this.addressDelay = 3;
        this.scroll.writeAddress(value);
        break;
      case Register.Data:
        if (this.address >= PALETTE) this.picture.writePalette(this.address, value);
        else this.bus.write(this.address, value);
        this.stepAddress();
    }
  }

  peek(address: number): number {
    return address >= PALETTE ? this.picture.palette[address & 0x1f] : this.bus.peek(address);
  }

  poke(address: number, value: number): void {
    if (address >= PALETTE) this.picture.writePalette(address, value);
    else this.bus.poke(address, value);
  }

  override rebase(dots: number): void {
    super.rebase(dots);
    this.dataReadyAt = Math.max(this.dataReadyAt, 0) - dots;
  }

  parts(): Record<string, Part> {
    const { scroll, oam, picture, background, sprites, ioLatch } = this;
    return { ppu: this, videoBus: this.bus, scroll, oam, picture, background, sprites, ioLatch };
  }

  private get address(): number {
    return this.scroll.v & 0x3fff;
  }

  /** The bits that a read drives. The rest come from the latch. [nes.ppu.open-bus] */
  private drivenBits(register: Register): number {
    if (register === Register.Status) return 0xe0;
    if (register === Register.OamData) return 0xff;
    if (register !== Register.Data || this.time < this.dataReadyAt) return 0;
    return this.address >= PALETTE ? 0x3f : 0xff;
  }

  private output(register: Register): number {
    if (register === Register.Status) return this.status;
    if (register === Register.OamData)
      return this.isFetching ? this.oam.latch : this.oam.bytes[this.oam.address];
    return this.address >= PALETTE ? this.picture.readPalette(this.address) : this.readBuffer;
  }

  /** The read is still clearing the flag on the next dot, so a flag due then is lost. [nes.ppu.vblank-race] */
  private acknowledgeStatus(): void {
    this.status &= ~Status.VerticalBlank;
    this.scroll.secondWrite = false;
    if (this.line === Line.VerticalBlank && this.dot === 1) this.suppressVerticalBlank = true;
  }

  /** Under the palette, the buffer is filled from the nametable that it hides. [nes.ppu.read-buffer] */
  private refillBuffer(): void {
    if (this.time < this.dataReadyAt) return;
    this.dataReadyAt = this.time + DATA_FETCH_DOTS;
    this.readBuffer = this.bus.read(this.address);
    this.stepAddress();
  }

  /** During rendering the address is wired as scroll counters, and both are stepped. [nes.ppu.data-increment] */
  private stepAddress(): void {
    if (this.isFetching) {
      this.scroll.nextTile();
      this.scroll.nextLine();
    } else {
      this.scroll.v = (this.scroll.v + (this.control & Control.StepDown ? 32 : 1)) & 0x7fff;
      this.showAddress();
    }
  }
}
