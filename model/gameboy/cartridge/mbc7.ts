import type { State } from '../../snapshot.js';
import { Eeprom } from './eeprom.js';
import { Mapper } from './mapper.js';

const ERASED = 0x8000;
/** What either axis reads when the cartridge lies flat, as it always does here. */
const LEVEL = 0x81d0;

/** MBC7: in place of RAM, the registers of an accelerometer and the pins of an EEPROM. [mbc7.registers] */
export class Mbc7 extends Mapper {
  private readonly eeprom: Eeprom;
  private secondEnable = false;
  private tilt = ERASED;

  constructor(bytes: Uint8Array) {
    super(bytes);
    this.eeprom = new Eeprom(bytes);
  }

  override writeControl(address: number, value: number): void {
    if (address < 0x2000) this.ramEnabled = value === 0x0a;
    else if (address < 0x4000) this.highBank = value & 0x7f;
    else if (address < 0x6000) this.secondEnable = value === 0x40;
  }

  // prettier-ignore
  override readRam(address: number): number {
    switch (this.register(address)) {
      case 2: case 4: return this.tilt & 0xff;
      case 3: case 5: return this.tilt >> 8;
      case 6: return 0;
      case 8: return this.eeprom.read();
      default: return 0xff;
    }
  }

  override writeRam(address: number, value: number): void {
    const register = this.register(address);
    if (register === 0 && value === 0x55) this.tilt = ERASED;
    else if (register === 1 && value === 0xaa) this.tilt = LEVEL;
    else if (register === 8) this.eeprom.write(value);
  }

  override persist(state: State): void {
    super.persist(state);
    this.secondEnable = state.value('secondEnable', this.secondEnable);
    this.tilt = state.value('tilt', this.tilt);
    this.eeprom.persist(state);
  }

  /** -1 if none answers. */
  private register(address: number): number {
    return this.ramEnabled && this.secondEnable && address < 0xb000 ? (address >> 4) & 0xf : -1;
  }
}
