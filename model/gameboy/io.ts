import type { State } from '../snapshot.js';
import { ColorPorts } from './color-ports.js';
import type { Hardware } from './hardware.js';
import { PpuPorts } from './ppu/ports.js';

/** The registers at $FF00-$FF7F. Bits and addresses with nothing behind them read as ones. [bus.unused-bits] */
export class Io {
  bootRomMapped = false;
  private readonly ppuPorts: PpuPorts;
  readonly colorPorts: ColorPorts;

  constructor(private readonly hardware: Hardware) {
    this.ppuPorts = new PpuPorts(hardware.clock, hardware.ppu);
    this.colorPorts = new ColorPorts(hardware);
  }

  // prettier-ignore
  read(address: number): number {
    const { hardware } = this;
    if (address >= 0xff40 && address < 0xff4c) {
      return address === 0xff46 ? hardware.oamDma.register : this.ppuPorts.read(address);
    }
    if (address >= 0xff10 && address < 0xff40) return hardware.apu.read(address);
    switch (address) {
      case 0xff00: return hardware.joypad.read();
      case 0xff01: return hardware.serial.data;
      case 0xff02: return hardware.serial.readControl(this.colorPorts.unlocked);
      case 0xff04: case 0xff05: case 0xff06: case 0xff07: return hardware.timer.read(address);
      case 0xff0f: return hardware.interrupts.readFlags();
      case 0xff50: return this.bootRomMapped ? 0xfe : 0xff;
      default: return hardware.profile.color ? this.colorPorts.read(address) : 0xff;
    }
  }

  // prettier-ignore
  write(address: number, value: number): void {
    const { hardware } = this;
    if (address >= 0xff40 && address < 0xff4c) {
      return address === 0xff46 ? hardware.oamDma.start(value) : this.ppuPorts.write(address, value);
    }
    if (address >= 0xff10 && address < 0xff40) return hardware.apu.write(address, value);
    switch (address) {
      case 0xff00: return hardware.joypad.write(value);
      case 0xff01: hardware.serial.data = value; return;
      case 0xff02: return this.writeSerialControl(value);
      case 0xff04: case 0xff05: case 0xff06: case 0xff07: return hardware.timer.write(address, value);
      case 0xff0f: return this.writeInterruptFlags(value);
      case 0xff4c: if (this.bootRomMapped) this.colorPorts.modeRegister = value; return;
      case 0xff50: return this.unmapBootRom(value);
      default: if (hardware.profile.color) this.colorPorts.write(address, value);
    }
  }

  persist(state: State): void {
    this.bootRomMapped = state.value('bootRomMapped', this.bootRomMapped);
  }

  private writeSerialControl(value: number): void {
    const { timer, serial } = this.hardware;
    timer.catchUp();
    serial.writeControl(value, this.colorPorts.unlocked);
    timer.schedule();
  }

  /** The write holds IF's latches for a dot longer, and wins over a request that arrives meanwhile. */
  private writeInterruptFlags(value: number): void {
    const { clock, ppu, interrupts } = this.hardware;
    ppu.catchUp(clock.now + 1);
    interrupts.writeFlags(value);
  }

  /** There is no way back. [boot.rom-unmap] */
  private unmapBootRom(value: number): void {
    if (!this.bootRomMapped || !(value & 1)) return;
    this.bootRomMapped = false;
    if (this.hardware.profile.color) this.colorPorts.lockMode();
  }
}
