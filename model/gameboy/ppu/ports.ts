import { type Clock, DOTS_PER_LINE } from '../clock.js';
import { Phase } from './phase.js';
import type { Ppu } from './ppu.js';
import { Revision } from './revision.js';
import { Condition } from './stat.js';
import { Lcdc } from './video.js';

/**
 * The registers at $FF40-$FF4B. A write reaches each part of the PPU on a particular dot of its M-cycle:
 * `this.land(n)` runs the PPU through dot `now + n` with the old value. [ppu.write.timing]
 * [ppu.registers]
 */
export class PpuPorts {
  constructor(
    private readonly clock: Clock,
    private readonly ppu: Ppu,
  ) {}

  // prettier-ignore
  read(address: number): number {
    const { video, stat, palettes } = this.ppu;
    switch (address) {
      case 0xff40: return video.lcdc;
      case 0xff41: return this.readStat();
      case 0xff42: return video.scy;
      case 0xff43: return video.scx;
      case 0xff44: return this.readLy();
      case 0xff45: return stat.lyc;
      case 0xff4a: return video.wy;
      case 0xff4b: return video.wx;
      default:     return palettes.shades[address - 0xff47];
    }
  }

  // prettier-ignore
  write(address: number, value: number): void {
    const { video } = this.ppu;
    switch (address) {
      case 0xff40: return this.writeLcdc(value);
      case 0xff41: return this.writeStat(value);
      case 0xff42: this.land(video.color ? 0 : this.usualDot); video.scy = value; return;
      case 0xff43: this.land(this.usualDot); video.scx = value; return;
      case 0xff44: return;
      case 0xff45: return this.writeLyc(value);
      case 0xff4a: this.land(this.comparatorLag); video.wy = value; return this.compareSoon();
      case 0xff4b: this.land(this.usualDot === 0 ? 0 : -1); video.wx = value; return;
      default:     return this.writeShades(address - 0xff47, value);
    }
  }

  private readLy(): number {
    const { ppu } = this;
    ppu.catchUp(this.clock.now);
    if (ppu.phase === Phase.Off) return 0;
    if (ppu.phase === Phase.LastLine && this.readsLinger) return 0;
    // In a line's last dot the counter is changing, and its falling bits have already fallen. [ppu.ly-glitch]
    return ppu.dot === DOTS_PER_LINE - 1 ? ppu.ly & (ppu.ly + 1) : ppu.ly;
  }

  private readStat(): number {
    const { ppu } = this;
    const mode = ppu.access.mode();
    const stale = ppu.phase === Phase.LineStart || ppu.phase === Phase.LyCleared;
    const falling = stale && this.readsLinger && ppu.ly !== ppu.stat.lyc;
    const coincidence = ppu.stat.conditions & Condition.Coincidence && !falling ? 4 : 0;
    return 0x80 | ppu.stat.enabled | coincidence | mode;
  }

  /**
   * Up to the CGB C, a bit that falls late in a read at normal speed is read as 0: LY in line 153, and the
   * coincidence flag as it is compared with a new LY. [ppu.line-153] [ppu.lyc]
   */
  private get readsLinger(): boolean {
    return this.ppu.video.revision <= Revision.CgbC && !this.clock.doubleSpeed;
  }

  /** The DMG takes a write two dots before a read is sampled. The CGB takes it on that dot, or one sooner in double speed. */
  private get usualDot(): number {
    if (!this.ppu.video.color) return -2;
    return this.clock.doubleSpeed ? -1 : 0;
  }

  /** At normal speed the CGB's new LYC or WY misses this M-cycle's comparison. [cgb.compare-lag] */
  private get comparatorLag(): number {
    return this.ppu.video.color && !this.clock.doubleSpeed ? 2 : 0;
  }

  private land(dots: number): void {
    this.ppu.prepareForChange(this.clock.now + dots);
  }

  private writeStat(value: number): void {
    const { ppu, clock } = this;
    const { stat } = ppu;
    ppu.catchUp(clock.now);
    if (ppu.video.color) {
      // One enable bit is slower than the others. [cgb.stat-write]
      const slow = clock.doubleSpeed ? Condition.HBlank : Condition.Coincidence;
      stat.enable((value & ~slow) | (stat.enabled & slow));
      ppu.catchUp(clock.now + (clock.cycleDots >> 1));
    } else {
      // The latches open before the data is on the bus. [ppu.stat.write-quirk]
      stat.enable(Condition.All);
    }
    stat.enable(value);
    ppu.schedule();
  }

  private writeLyc(value: number): void {
    const { ppu, clock } = this;
    ppu.catchUp(clock.now + this.comparatorLag);
    ppu.stat.lyc = value;
    ppu.catchUp(clock.now + 2);
    if (this.comparatorLag === 0 || ppu.dot < DOTS_PER_LINE - 4) ppu.compare();
    ppu.schedule();
  }

  private compareSoon(): void {
    this.land(2 + this.comparatorLag);
    this.ppu.compare();
  }

  /** On the DMG, one pixel sees the old and the new palette ORed together. On the CGB C it sees the old. [ppu.write.palette] */
  private writeShades(register: number, value: number): void {
    const { palettes, video } = this.ppu;
    this.land(-2);
    if (!video.color) palettes.writeShades(register, palettes.shades[register] | value);
    if (video.revision <= Revision.CgbC) this.land(-1);
    palettes.writeShades(register, value);
  }

  /** The bits that change take one dot to settle. [ppu.write.lcdc] */
  private writeLcdc(value: number): void {
    const { ppu } = this;
    const { video } = ppu;
    const changed = video.lcdc ^ value;
    const powerDot = video.color ? 0 : -1;
    this.land(changed & Lcdc.On ? powerDot : this.usualDot);
    video.lcdc = value;
    if (changed & Lcdc.On) return value & Lcdc.On ? ppu.switchOn() : ppu.switchOff();
    if (!(value & Lcdc.Window)) ppu.window.deactivate();
    video.settlingLcdc = changed;
    if (this.clock.doubleSpeed) video.lcdc ^= changed & Lcdc.Background;
    this.land(this.usualDot + 1);
    video.lcdc = value;
    video.settlingLcdc = 0;
    if (changed & value & Lcdc.Window) this.compareSoon();
  }
}
