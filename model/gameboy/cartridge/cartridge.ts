import { crc32, type Part, type State } from '../../snapshot.js';
import type { Clock } from '../clock.js';
import { type Header, parseHeader } from './header.js';
import { Huc3 } from './huc3.js';
import { Mapper } from './mapper.js';
import { isMulticart, Mbc1 } from './mbc1.js';
import { Mbc2 } from './mbc2.js';
import { Mbc3 } from './mbc3.js';
import { Mbc5 } from './mbc5.js';
import { Mbc7 } from './mbc7.js';
import { RealTimeClock } from './real-time-clock.js';

/** The ROM chip, and the mapper that drives its upper address lines. */
export class Cartridge {
  readonly header: Header;
  /** Padded to a power of two. */
  readonly rom: Uint8Array;
  readonly realTimeClock: RealTimeClock | undefined;
  readonly mapper: Mapper;
  /** Where in `rom` the banks at $0000 and $4000 start. */
  lowOffset = 0;
  highOffset = 0x4000;
  private crc = -1;

  constructor(image: Uint8Array, clock: Clock) {
    this.header = parseHeader(image);
    this.rom = new Uint8Array(Math.max(0x8000, 2 ** Math.ceil(Math.log2(image.length)))).fill(0xff);
    this.rom.set(image);
    this.realTimeClock = this.header.hasClock ? new RealTimeClock(clock) : undefined;
    this.mapper = this.createMapper(new Uint8Array(this.header.ramBytes).fill(0xff), clock);
  }

  /** The CRC-32 of the ROM when it was first asked for. */
  get checksum(): number {
    return this.crc < 0 ? (this.crc = crc32(this.rom)) : this.crc;
  }

  romOffset(address: number): number {
    return (address < 0x4000 ? this.lowOffset : this.highOffset) | (address & 0x3fff);
  }

  readRom(address: number): number {
    return this.rom[this.romOffset(address)];
  }

  writeControl(address: number, value: number): void {
    this.mapper.writeControl?.(address, value);
    this.lowOffset = this.bankOffset(this.mapper.lowBank);
    this.highOffset = this.bankOffset(this.mapper.highBank);
  }

  parts(): Record<string, Part> {
    const { mapper, realTimeClock } = this;
    return { cartridge: this, mapper, ...(realTimeClock && { realTimeClock }) };
  }

  persist(state: State): void {
    this.lowOffset = state.value('lowOffset', this.lowOffset);
    this.highOffset = state.value('highOffset', this.highOffset);
  }

  /** Address lines beyond the ROM's size are not connected, so bank numbers wrap. [cartridge.bank-mask] */
  protected bankOffset(bank: number): number {
    return (bank << 14) & (this.rom.length - 1);
  }

  private createMapper(ram: Uint8Array, clock: Clock): Mapper {
    switch (this.header.mapper) {
      case 'mbc1':
        return new Mbc1(ram, isMulticart(this.rom) ? 4 : 5);
      case 'mbc2':
        return new Mbc2(ram);
      case 'mbc3':
        return new Mbc3(ram, this.realTimeClock, this.rom.length > 0x200000 || ram.length > 0x8000);
      case 'mbc5':
        return new Mbc5(ram, this.header.hasRumble);
      case 'mbc7':
        return new Mbc7(ram);
      case 'huc3':
        return new Huc3(ram, clock);
      case 'none':
        return Object.assign(new Mapper(ram), { ramEnabled: true });
    }
  }
}
