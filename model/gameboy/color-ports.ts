import type { State } from '../snapshot.js';
import type { Hardware } from './hardware.js';

/** The bits of KEY0. */
const DMG_MODE = 0x04;
const EXTENDED_MODE = 0x08;

/** All that the extended mode loses: HDMA5, BCPD and OCPD. [cgb.extended-mode] */
const COLOR_MODE_PORTS = [0xff55, 0xff69, 0xff6b];

/** The registers that only the CGB has. Most vanish in DMG compatibility mode. [cgb.compatibility-mode] */
export class ColorPorts {
  /** KEY0, in which the boot ROM chooses the mode. */
  modeRegister = 0;
  /** KEY1 bit 0: the next STOP switches speed. */
  speedSwitchArmed = false;
  /** OPRI, which like KEY0 takes effect only from the boot ROM. */
  priorityRegister = 0;
  private infrared = 0;
  /** $FF72-$FF75, which hold a value and do nothing. */
  private readonly spare = new Uint8Array(4);

  constructor(private readonly hardware: Hardware) {}

  /** The console is a CGB, and is not in DMG compatibility mode. */
  get unlocked(): boolean {
    const { colorMode, color } = this.hardware.ppu.video;
    return colorMode || (color && (this.modeRegister & EXTENDED_MODE) !== 0);
  }

  /** The boot ROM's choices become final when it unmaps itself. */
  lockMode(): void {
    const { video, palettes } = this.hardware.ppu;
    video.colorMode = (this.modeRegister & (DMG_MODE | EXTENDED_MODE)) === 0;
    video.objectsByIndex = (this.priorityRegister & 1) === 0;
    palettes.refresh();
  }

  // prettier-ignore
  read(address: number): number {
    const { ppu, apu, clock, vramDma, workRam } = this.hardware;
    switch (address) {
      case 0xff4f: return 0xfe | ppu.video.vramBank;
      case 0xff68: case 0xff6a: return ppu.palettes.readIndex(address === 0xff6a);
      case 0xff72: case 0xff73: return this.spare[address - 0xff72];
      case 0xff75: return 0x8f | this.spare[3];
      case 0xff76: case 0xff77: return apu.read(address);
    }
    if (!this.answers(address)) return 0xff;
    switch (address) {
      case 0xff4d: return 0x7e | (clock.doubleSpeed ? 0x80 : 0) | (this.speedSwitchArmed ? 1 : 0);
      case 0xff55: return vramDma.readStatus();
      case 0xff56: return 0x3e | this.infrared;
      case 0xff69: case 0xff6b: return ppu.access.readPalette(address === 0xff6b);
      case 0xff6c: return 0xfe | this.priorityRegister;
      case 0xff70: return 0xf8 | workRam.bankRegister;
      case 0xff74: return this.spare[2];
      default: return 0xff;
    }
  }

  // prettier-ignore
  write(address: number, value: number): void {
    const { ppu, vramDma, workRam } = this.hardware;
    if (address === 0xff68 || address === 0xff6a) ppu.palettes.writeIndex(address === 0xff6a, value);
    if (address >= 0xff72 && address <= 0xff75) this.spare[address - 0xff72] = value;
    if (!this.answers(address)) return;
    switch (address) {
      case 0xff4d: this.speedSwitchArmed = (value & 1) !== 0; break;
      case 0xff4f: ppu.video.vramBank = value & 1; break;
      case 0xff51: case 0xff52: case 0xff53: case 0xff54: vramDma.writeAddress(address, value); break;
      case 0xff55: this.startVramDma(value); break;
      case 0xff56: this.infrared = value & 0xc1; break;
      case 0xff69: case 0xff6b: ppu.access.writePalette(address === 0xff6b, value); break;
      case 0xff6c: this.priorityRegister = value & 1; break;
      case 0xff70: workRam.selectBank(value); break;
    }
  }

  persist(state: State): void {
    this.modeRegister = state.value('modeRegister', this.modeRegister);
    this.speedSwitchArmed = state.value('speedSwitchArmed', this.speedSwitchArmed);
    this.priorityRegister = state.value('priorityRegister', this.priorityRegister);
    this.infrared = state.value('infrared', this.infrared);
    state.cells('spare', this.spare);
  }

  private answers(address: number): boolean {
    return this.hardware.ppu.video.colorMode || (this.unlocked && !COLOR_MODE_PORTS.includes(address));
  }

  private startVramDma(value: number): void {
    const { ppu, vramDma } = this.hardware;
    vramDma.writeControl(value, ppu.access.showsHBlank());
    ppu.schedule();
  }
}
