import type { Clock } from '../clock.js';
import { corruptAfterLastRow, corruptByRead, corruptByWrite, corruptFirstRow } from './oam-bug.js';
import { DRAW_DOT, Phase } from './phase.js';
import type { Ppu } from './ppu.js';
import { Revision } from './revision.js';
import { SCREEN_HEIGHT } from './video.js';

const UNDRIVEN = 0xffff;
const PAST_LAST_ROW = DRAW_DOT >> 2;

/**
 * The CPU's way to VRAM, OAM and colour memory. While the PPU holds one, reads give $FF and writes are lost.
 * A read keeps its data on the bus longer than a write does, so on the DMG it meets each lock an M-cycle sooner.
 */
export class PpuAccess {
  constructor(
    private readonly clock: Clock,
    private readonly ppu: Ppu,
  ) {}

  /** The mode that STAT shows. [ppu.stat.mode] */
  mode(): number {
    const { ppu } = this;
    ppu.catchUp(this.clock.now);
    switch (ppu.phase) {
      case Phase.LineStart:
        if (ppu.dot === 1 && ppu.video.line < SCREEN_HEIGHT) return ppu.video.dmaIndex >= 0 ? 0 : 2;
        // The DMG shows a gap between VBlank and line 0.
        return ppu.video.line > SCREEN_HEIGHT || (ppu.video.line === 0 && ppu.video.color) ? 1 : 0;
      case Phase.Sampled:
      case Phase.Scan:
      case Phase.Draw:
        if (this.drawing()) return 3;
        return ppu.firstLine || ppu.video.dmaIndex >= 0 ? 0 : 2;
      case Phase.Drawn:
        return this.drawing() ? 3 : 0;
      case Phase.HBlank:
      case Phase.Off:
        return 0;
      default:
        return 1;
    }
  }

  /** HBlank DMA goes by the mode that STAT shows, but not in the gap at the start of a line. [cgb.hdma.hblank] */
  showsHBlank(): boolean {
    return this.mode() === 0 && this.ppu.phase !== Phase.LineStart;
  }

  /** [ppu.vram-lock] */
  readVram(address: number): number {
    const { ppu } = this;
    ppu.catchUp(this.clock.now);
    const early = ppu.phase === Phase.Draw && !ppu.video.color && !ppu.firstLine;
    return early || this.vramLocked() ? 0xff : ppu.video.pass(address, ppu.video.readVram(address));
  }

  writeVram(address: number, value: number): void {
    const { ppu } = this;
    ppu.catchUp(this.clock.now);
    if (!this.vramLocked()) ppu.video.writeVram(address, ppu.video.pass(address, value));
  }

  /**
   * Runs the PPU through the two dots from `time` in which VRAM DMA writes, and returns what the PPU does to the
   * address: a mask, or undefined if the write is lost. A read that starts with the write keeps it out. One that
   * starts in its second dot pulls address lines low. [cgb.hdma.ppu-conflict]
   */
  contendForVram(time: number): number | undefined {
    const { ppu } = this;
    ppu.video.addressLines = UNDRIVEN;
    ppu.prepareForChange(time);
    const lost = ppu.video.addressLines !== UNDRIVEN;
    ppu.prepareForChange(time + 1);
    return lost ? undefined : ppu.video.addressLines;
  }

  /** [ppu.oam-lock] */
  readOam(offset: number): number {
    const { ppu } = this;
    const row = this.exposedRow();
    const { oam } = ppu.video;
    if (row === 0 && offset < oam.length) corruptFirstRow(oam, offset, true);
    else if (row === PAST_LAST_ROW && offset < oam.length) corruptAfterLastRow(oam, offset, true);
    else if (row > 0 && row < PAST_LAST_ROW) corruptByRead(oam, row);
    const late = ppu.phase === Phase.Drawn && ppu.video.revision >= Revision.CgbD;
    return late || this.scanning() || this.oamBusy() ? 0xff : ppu.video.readOam(offset);
  }

  /** The DMG lets a write through in the M-cycle between modes 2 and 3. */
  writeOam(offset: number, value: number): void {
    const { ppu } = this;
    const row = this.disturbOam();
    const scanning = ppu.video.color ? this.scanning() : ppu.phase === Phase.Scan && !ppu.firstLine;
    if (scanning || this.oamBusy()) return;
    ppu.prepareForChange(this.clock.now);
    if (row === PAST_LAST_ROW) corruptAfterLastRow(ppu.video.oam, offset, false);
    ppu.video.writeOam(offset, value);
    if (row === 0) corruptFirstRow(ppu.video.oam, offset, false);
  }

  /** The CPU has put an address in $FE00-$FEFF on the bus without reading. Returns the row that was exposed. */
  disturbOam(): number {
    const row = this.exposedRow();
    if (row > 0 && row < PAST_LAST_ROW) corruptByWrite(this.ppu.video.oam, row);
    return row;
  }

  /** [cgb.palette.lock] */
  readPalette(objects: boolean): number {
    return this.palettesLocked() ? 0xff : this.ppu.palettes.readData(objects);
  }

  /** The index counts a write even when it is lost. */
  writePalette(objects: boolean, value: number): void {
    const { palettes } = this.ppu;
    if (this.palettesLocked()) palettes.stepIndex(objects);
    else palettes.writeData(objects, value);
  }

  /** In double speed the CPU is quick enough to see the last dot of mode 3, as SameBoy found. [ppu.vram-lock] */
  private drawing(): boolean {
    const { ppu } = this;
    if (ppu.phase === Phase.Drawn) return this.clock.doubleSpeed;
    return ppu.phase === Phase.Draw && ppu.dot > ppu.drawDot;
  }

  private scanning(): boolean {
    const { phase, video, firstLine } = this.ppu;
    return phase >= Phase.LineStart && phase <= Phase.Draw && video.line < SCREEN_HEIGHT && !firstLine;
  }

  /** In its first line the CGB locks VRAM an M-cycle late, which is SameBoy's finding too. */
  private vramLocked(): boolean {
    const { ppu } = this;
    const notYet = ppu.firstLine && ppu.video.color && !this.clock.doubleSpeed && ppu.dot <= DRAW_DOT + 4;
    return this.drawing() && !notYet;
  }

  private oamBusy(): boolean {
    const { phase, dot, video } = this.ppu;
    return (phase === Phase.Draw ? dot > DRAW_DOT : this.drawing()) || video.dmaIndex >= 0;
  }

  /** Colour memory is at the far end of the pipeline, so its lock trails mode 3. */
  private palettesLocked(): boolean {
    const { ppu, clock } = this;
    ppu.catchUp(clock.now);
    if (ppu.phase === Phase.Draw) return ppu.dot >= DRAW_DOT + 4;
    return ppu.inHBlank && ppu.phase !== Phase.Off && ppu.dot <= ppu.hblankDot + clock.cycleDots;
  }

  /** The row of OAM that the DMG's scan is opening as the CPU addresses OAM, or -1. [ppu.oam-bug] */
  private exposedRow(): number {
    const { ppu, clock } = this;
    ppu.catchUp(clock.now);
    if (!this.scanning() || ppu.dot > DRAW_DOT || ppu.video.color || ppu.video.dmaIndex >= 0) return -1;
    ppu.prepareForChange(clock.now);
    ppu.video.noteEdit();
    if (ppu.phase === Phase.Scan) ppu.scan.missRow();
    return ppu.dot >> 2;
  }
}
