import type { Part, State } from '../../snapshot.js';
import { type Clock, DOTS_PER_LINE, NEVER } from '../clock.js';
import { Interrupt, type Interrupts } from '../interrupts.js';
import type { VramDma } from '../vram-dma.js';
import { PpuAccess } from './access.js';
import { Lcd, WHITE } from './lcd.js';
import { ObjectScan } from './object-scan.js';
import { Palettes } from './palettes.js';
import { DRAW_DOT, LAST_LINE, Phase, SAMPLE_DOT } from './phase.js';
import { LAST_POSITION, Pipeline } from './pipeline.js';
import type { DrawingShortcut } from './shortcut.js';
import { Condition, Stat } from './stat.js';
import { SCREEN_HEIGHT, type Video } from './video.js';
import { Window } from './window.js';

/**
 * The PPU's sequencer: it takes each line through its phases, and jumps from the end of one to the end of
 * the next. Dot 0 of a line is the one on which LY changes. [ppu.line] [ppu.frame]
 */
export class Ppu {
  readonly lcd = new Lcd();
  readonly stat: Stat;
  readonly palettes: Palettes;
  readonly window: Window;
  readonly scan: ObjectScan;
  readonly pipeline: Pipeline;
  readonly access: PpuAccess;
  shortcut: DrawingShortcut | undefined = undefined;

  phase = Phase.Off;
  ly = 0;
  /** The next time at which the PPU may interrupt, start DMA or finish a picture. */
  due = NEVER;
  lineStartedAt = 0;
  /** The dot on which this line's mode 3 ended. */
  hblankDot = 0;
  /** This is the line on which the LCD was switched on. */
  firstLine = false;
  phaseEndsAt = NEVER;
  /** The time of the pipeline's next dot, or NEVER while the line is left to the shortcut. */
  private pipelineAt = NEVER;

  constructor(
    private readonly clock: Clock,
    readonly video: Video,
    private readonly interrupts: Interrupts,
    private readonly vramDma: VramDma,
  ) {
    this.stat = new Stat(interrupts);
    this.palettes = new Palettes(video);
    this.window = new Window(video);
    this.scan = new ObjectScan(video);
    this.pipeline = new Pipeline(video, this.window, this.scan, this.palettes, this.lcd);
    this.access = new PpuAccess(clock, this);
  }

  /** The dot of the line, once caught up. */
  get dot(): number {
    return this.clock.now - this.lineStartedAt;
  }

  /** The dot on which the pipeline starts: two later when the LCD has just come on. [ppu.lcd-on.first-line] */
  get drawDot(): number {
    return this.firstLine ? DRAW_DOT + 2 : DRAW_DOT;
  }

  get inHBlank(): boolean {
    return this.phase === Phase.Off || this.phase === Phase.Drawn || this.phase === Phase.HBlank;
  }

  /** HBlank's request for VRAM DMA reaches the CPU a dot after its interrupt. [cgb.hdma.hblank] */
  get hblankIsNew(): boolean {
    return this.phase === Phase.HBlank && this.dot < this.hblankDot + 2;
  }

  catchUp(time: number): void {
    if (time < this.phaseEndsAt) return;
    while (this.phaseEndsAt <= time) this.endPhase();
    this.schedule();
  }

  /** Does all the work that is owed up to `time`, because something that it depends on is about to change. */
  prepareForChange(time: number): void {
    this.catchUp(time);
    if (this.phase < Phase.Sampled || this.phase > Phase.Draw) return;
    this.shortcut?.noteChange();
    if (this.phase !== Phase.Draw) return this.scan.runTo(time - this.lineStartedAt);
    this.runPipeline(time);
    this.schedule();
  }

  schedule(): void {
    this.due = this.nextDue();
    this.clock.wakeBy(this.due);
  }

  /** The first line starts four dots in, and has no object scan. [ppu.lcd-on.first-line] */
  switchOn(): void {
    this.lineStartedAt = this.clock.now - 4;
    this.firstLine = true;
    this.lcd.switchOn();
    this.scan.start(true);
    this.enter(Phase.Scan, this.drawDot);
    this.compare();
    this.schedule();
  }

  /** The coincidence latch loses its clock and keeps its value. [ppu.lcd-off] */
  switchOff(): void {
    if (!this.inHBlank) this.vramDma.enterHBlank();
    this.phase = Phase.Off;
    this.phaseEndsAt = this.pipelineAt = NEVER;
    this.ly = this.video.line = 0;
    this.stat.set(Condition.All & ~Condition.Coincidence, 0);
    this.pipeline.reset();
    this.window.deactivate();
    this.window.startFrame();
    this.window.matchedX = false;
    this.lcd.blank(WHITE);
    this.schedule();
  }

  /** STOP blanks the DMG's screen. The CGB's PPU runs on, but loses colour memory unless it was holding it. [ppu.stop] */
  stop(): void {
    this.prepareForChange(this.clock.now);
    if (!this.video.color) this.lcd.blank(WHITE);
    else if (this.phase !== Phase.Draw) this.palettes.blackOut();
  }

  /** The rest of the console has stood still for `dots`. */
  runInStop(dots: number): void {
    if (!this.video.color) return;
    this.rebase(dots);
    this.catchUp(this.clock.now);
  }

  resume(): void {
    this.prepareForChange(this.clock.now);
    this.palettes.refresh();
  }

  /** Starts from the middle of VBlank, where every boot ROM ends. */
  resumeInVBlank(line: number, dot: number): void {
    this.video.line = line;
    this.ly = line === LAST_LINE ? 0 : line;
    this.lineStartedAt = this.clock.now - dot;
    this.stat.set(Condition.All, Condition.VBlank | this.stat.coincidence(this.ly));
    this.enter(Phase.VBlank, DOTS_PER_LINE);
    this.schedule();
  }

  /** Repeats the comparisons with LYC and WY, as the PPU does every four dots. */
  compare(): void {
    if (this.phase === Phase.Off || this.phase === Phase.LineStart) return;
    const ly = this.phase === Phase.LyCleared ? LAST_LINE : this.ly;
    this.stat.set(Condition.Coincidence, this.stat.coincidence(ly));
    if (this.video.line < SCREEN_HEIGHT) this.window.compareY();
  }

  rebase(dots: number): void {
    if (this.phase === Phase.Off) return;
    this.lineStartedAt -= dots;
    this.phaseEndsAt -= dots;
    if (this.pipelineAt !== NEVER) this.pipelineAt -= dots;
    this.schedule();
  }

  parts(): Record<string, Part> {
    const { video, lcd, stat, palettes, window, scan, pipeline } = this;
    const fetchers = { tileFetcher: pipeline.tiles, objectFetcher: pipeline.objects };
    return { ppu: this, video, lcd, stat, palettes, window, scan, pipeline, ...fetchers };
  }

  persist(state: State): void {
    this.phase = state.value('phase', this.phase);
    this.ly = state.value('ly', this.ly);
    this.due = state.value('due', this.due);
    this.lineStartedAt = state.value('lineStartedAt', this.lineStartedAt);
    this.hblankDot = state.value('hblankDot', this.hblankDot);
    this.firstLine = state.value('firstLine', this.firstLine);
    this.phaseEndsAt = state.value('phaseEndsAt', this.phaseEndsAt);
    this.pipelineAt = state.value('pipelineAt', this.pipelineAt);
  }

  /** Nobody needs the PPU until an HBlank or a line that can interrupt or start DMA, or until VBlank. */
  private nextDue(): number {
    const { phase, lineStartedAt } = this;
    const { enabled, lyc } = this.stat;
    const { line } = this.video;
    if (phase <= Phase.LineStart || line >= SCREEN_HEIGHT) return this.phaseEndsAt;
    const watchesHBlank = (enabled & Condition.HBlank) !== 0 || this.vramDma.onHBlank;
    if (watchesHBlank && phase < Phase.HBlank)
      return Math.max(this.phaseEndsAt, lineStartedAt + DRAW_DOT + LAST_POSITION);
    if (watchesHBlank || enabled & Condition.LineStart) return lineStartedAt + DOTS_PER_LINE;
    const watchesLyc = enabled & Condition.Coincidence && lyc > line && lyc < SCREEN_HEIGHT;
    return lineStartedAt + ((watchesLyc ? lyc : SCREEN_HEIGHT) - line) * DOTS_PER_LINE;
  }

  // prettier-ignore
  private endPhase(): void {
    switch (this.phase) {
      case Phase.LineStart: return this.sampleLine();
      case Phase.Sampled:   return this.endLineStart();
      case Phase.Scan:      return this.startDrawing();
      case Phase.Draw:      return this.continueDrawing();
      case Phase.Drawn:     return this.startHBlank();
      case Phase.LastLine:  this.ly = 0; return this.enter(Phase.LyCleared, 10);
      case Phase.LyCleared: this.enter(Phase.VBlank, DOTS_PER_LINE); return this.compare();
      default:              return this.startLine();
    }
  }

  private enter(phase: Phase, untilDot: number): void {
    this.phase = phase;
    this.phaseEndsAt = this.lineStartedAt + untilDot;
  }

  /**
   * The "mode 2" interrupt is really a four-dot pulse at the start of a line, masked by VBlank. As VBlank
   * lags by two dots, line 144 has one and line 0's comes late. [ppu.stat.line-start]
   */
  private startLine(): void {
    const { video, stat } = this;
    this.lineStartedAt += DOTS_PER_LINE;
    this.firstLine = false;
    this.ly = video.line = video.line === LAST_LINE ? 0 : video.line + 1;
    // Starting a scan ends HBlank, at once on the CGB. Line 144 has none, so there HBlank lasts until VBlank.
    const ended = video.color && video.line < SCREEN_HEIGHT ? Condition.HBlank : 0;
    if (!(stat.conditions & Condition.VBlank)) stat.set(ended | Condition.LineStart, Condition.LineStart);
    this.enter(Phase.LineStart, SAMPLE_DOT);
  }

  /** Two dots in, the latches for VBlank, LYC and WY take their first look at the new LY. [ppu.vblank] */
  private sampleLine(): void {
    const { line } = this.video;
    const visible = line < SCREEN_HEIGHT;
    // What falls does so first, and blocks nothing that rises here. [ppu.stat.blocking]
    if (visible) this.stat.set(Condition.HBlank, 0);
    else this.stat.set(Condition.Coincidence, this.stat.coincidence(line));
    this.stat.set(
      Condition.All,
      (visible ? Condition.LineStart : Condition.VBlank) | this.stat.coincidence(line),
    );
    if (visible) {
      this.window.compareY();
      this.scan.start(false);
    }
    if (line === SCREEN_HEIGHT) {
      this.interrupts.request(Interrupt.VBlank);
      this.lcd.finishFrame();
      this.window.startFrame();
    }
    // LY is cleared six dots into the last line, and the comparison notices four dots later. [ppu.line-153]
    if (visible) this.enter(Phase.Sampled, 4);
    else if (line === LAST_LINE) this.enter(Phase.LastLine, 6);
    else this.enter(Phase.VBlank, DOTS_PER_LINE);
  }

  private endLineStart(): void {
    this.stat.set(Condition.LineStart, 0);
    this.enter(Phase.Scan, DRAW_DOT);
  }

  private startDrawing(): void {
    this.scan.runTo(DRAW_DOT);
    const planned = this.shortcut?.planLine() ?? 0;
    if (planned === 0) this.pipelineAt = this.phaseEndsAt;
    this.enter(Phase.Draw, this.drawDot + (planned || LAST_POSITION));
  }

  private continueDrawing(): void {
    if (this.pipelineAt === NEVER && this.shortcut) {
      this.shortcut.drawLine();
      this.finishDrawing(this.phaseEndsAt);
    } else {
      this.runPipeline(this.phaseEndsAt);
    }
  }

  /** Afterwards, the phase is set to end on the first dot on which the line could. */
  private runPipeline(time: number): void {
    const { pipeline, shortcut } = this;
    if (this.pipelineAt === NEVER) this.pipelineAt = this.lineStartedAt + this.drawDot;
    // Only a program that keeps restarting the window or dodging the SCX match gets this far.
    const cutOff = this.lineStartedAt + DOTS_PER_LINE - 2;
    for (; this.pipelineAt <= time; this.pipelineAt++) {
      this.pipelineAt += shortcut?.skip(Math.min(time, cutOff) - this.pipelineAt) ?? 0;
      if (pipeline.tick() || this.pipelineAt === cutOff) {
        pipeline.reset();
        return this.finishDrawing(this.pipelineAt);
      }
    }
    if (pipeline.overdue) this.stat.set(Condition.HBlank, Condition.HBlank);
    this.phaseEndsAt = Math.min(this.pipelineAt + LAST_POSITION - pipeline.position, cutOff);
  }

  private finishDrawing(time: number): void {
    this.pipelineAt = NEVER;
    this.hblankDot = time - this.lineStartedAt;
    this.window.deactivate();
    if (this.video.color) this.window.matchedX = false;
    this.enter(Phase.Drawn, this.hblankDot + 1);
  }

  /** The interrupt comes one dot after STAT shows mode 0. [ppu.stat.hblank] */
  private startHBlank(): void {
    this.stat.set(Condition.HBlank, Condition.HBlank);
    this.vramDma.enterHBlank();
    this.enter(Phase.HBlank, DOTS_PER_LINE);
  }
}
