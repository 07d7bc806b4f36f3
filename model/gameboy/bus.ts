import { type Bus, Mode } from '../sm83/bus.js';
import type { State } from '../snapshot.js';
import { type Clock, DOTS_PER_LINE, NEVER } from './clock.js';
import type { Hardware } from './hardware.js';
import type { Interrupts } from './interrupts.js';
import type { MemoryMap } from './memory-map.js';

const REBASE_DOTS = 1 << 28;

/** The pause after STOP or a speed switch lasts until the divider has counted 2^17 clocks. */
const SETTLING_CYCLES = 0x8000;

/**
 * The CPU's side of the console, where time passes. Each M-cycle advances the clock and compares it with
 * the next deadline; until that comes, no peripheral is run unless it is addressed.
 */
export class GameBoyBus implements Bus {
  private readonly clock: Clock;
  private readonly interrupts: Interrupts;
  /** When that pause ends. */
  private resumeAt = NEVER;
  /** STOP has asked for the other speed, which comes at the end of the next M-cycle. */
  private switching = false;
  private asleep = false;
  private sleptInHBlank = false;

  constructor(
    private readonly hardware: Hardware,
    private readonly memory: MemoryMap,
  ) {
    this.clock = hardware.clock;
    this.interrupts = hardware.interrupts;
  }

  read(address: number): number {
    const { clock } = this;
    if ((clock.now += clock.cycleDots) < clock.deadline) return this.memory.read(address);
    return this.readWhenDue(address);
  }

  write(address: number, value: number): void {
    const { clock } = this;
    if ((clock.now += clock.cycleDots) < clock.deadline) this.memory.write(address, value);
    else this.writeWhenDue(address, value);
  }

  idle(address: number): void {
    const { clock } = this;
    if ((clock.now += clock.cycleDots) >= clock.deadline) this.runDue();
    if (address >> 8 === 0xfe) this.hardware.ppu.access.disturbOam();
  }

  pendingInterrupts(): number {
    return this.interrupts.pending();
  }

  /** The acknowledge lasts half an M-cycle, and swallows a new request from the same source. */
  acknowledgeInterrupt(mask: number): void {
    this.hardware.ppu.catchUp(this.clock.now + (this.clock.cycleDots >> 1));
    this.interrupts.requested &= ~mask;
  }

  /**
   * A sleeping CPU must see a request earlier than a running one: half an M-cycle before its next fetch on
   * the DMG, a whole one on the CGB. Until then nothing can wake it, so time jumps. [halt.wake-timing]
   */
  sleep(mode: Mode): boolean {
    if (mode === Mode.Stopped && this.resumeAt === NEVER) return this.standStill();
    const { clock } = this;
    const { ppu, profile } = this.hardware;
    if (!this.asleep) this.fallAsleep();
    const lookAhead = profile.color ? 0 : 2;
    if (clock.now + lookAhead >= ppu.due) ppu.catchUp(clock.now + lookAhead);
    if (mode !== Mode.Locked && (this.interrupts.pending() !== 0 || clock.now >= this.resumeAt)) {
      this.wakeUp();
      return true;
    }
    const wait = Math.min(this.hardware.timer.due, ppu.due - lookAhead, this.resumeAt) - clock.now;
    clock.now += Math.max(clock.cycleDots, (wait + clock.cycleDots - 1) & -clock.cycleDots);
    this.runDue();
    return false;
  }

  /** A held button keeps STOP from stopping the clock or switching its speed. [cpu.stop] */
  stop(): Mode {
    const { joypad, timer, ppu } = this.hardware;
    const halt = this.interrupts.pending() === 0 ? Mode.Halted : Mode.Running;
    if (joypad.lowLines !== 0) return halt;
    if (!this.memory.io.colorPorts.speedSwitchArmed) {
      this.fallAsleep();
      this.idle(0);
      timer.write(0xff04, 0);
      ppu.stop();
      return Mode.Stopped;
    }
    this.switching = true;
    this.clock.wakeBy(0);
    if (halt === Mode.Halted) this.waitForNewSpeed();
    return halt;
  }

  /** Holds the CPU, which has just fetched an opcode from `address`, until VRAM DMA has finished and for one M-cycle more. */
  runVramDma(address: number): void {
    const { clock } = this;
    const { vramDma, oamDma, ppu } = this.hardware;
    if (vramDma.onHBlank && ppu.hblankIsNew) return;
    ppu.prepareForChange(clock.now + 1);
    const lastRead = oamDma.readsCartridge ? oamDma.source : address;
    vramDma.takeBus(lastRead, this.memory.peek(lastRead));
    while (vramDma.requested) {
      for (let dots = 2; dots <= clock.cycleDots; dots += 2) {
        vramDma.copyByte(this.memory, ppu.access.contendForVram(clock.now + dots));
      }
      this.idle(0);
    }
    vramDma.releaseBus();
    this.idle(0);
  }

  persist(state: State): void {
    this.resumeAt = state.value('resumeAt', this.resumeAt);
    this.switching = state.value('switching', this.switching);
    this.asleep = state.value('asleep', this.asleep);
    this.sleptInHBlank = state.value('sleptInHBlank', this.sleptInHBlank);
  }

  private readWhenDue(address: number): number {
    const { oamDma, apu } = this.hardware;
    apu.seeAddress(address);
    this.runDue();
    if (this.memory.inBootRom(address)) return this.memory.peek(address);
    return oamDma.conflictsWith(address) ? oamDma.readInConflict() : this.memory.read(oamDma.divert(address));
  }

  /** A write can land up to two dots before `now`, so the PPU is caught up after it, not before. */
  private writeWhenDue(address: number, value: number): void {
    const { oamDma, apu } = this.hardware;
    apu.seeAddress(address);
    this.runCpuSide();
    if (oamDma.conflictsWith(address)) oamDma.writeInConflict(value);
    else if (address === 0xff0f || address >> 4 !== 0xff4) this.writeAfterPpu(oamDma.divert(address), value);
    else this.memory.write(address, value);
    this.runPpu();
  }

  private writeAfterPpu(address: number, value: number): void {
    this.runPpu();
    this.memory.write(address, value);
  }

  private runDue(): void {
    this.runCpuSide();
    this.runPpu();
  }

  /** The parts on the CPU's clock. OAM DMA shares the one that HALT stops. [dma.halt] */
  private runCpuSide(): void {
    const { timer, oamDma } = this.hardware;
    if (this.switching) this.switchSpeed();
    if (this.clock.now >= timer.due) timer.catchUp();
    if (oamDma.busy && !this.asleep) oamDma.tick(this.memory);
  }

  /** Also finds the next deadline. While DMA or the boot ROM can change what the CPU reads, every cycle is one. */
  private runPpu(): void {
    const { clock } = this;
    const { timer, ppu, oamDma, apu } = this.hardware;
    if (clock.now >= ppu.due) ppu.catchUp(clock.now);
    if (clock.now >= REBASE_DOTS) this.rebase();
    const everyCycle = oamDma.busy || apu.watchesAddress || this.memory.io.bootRomMapped;
    clock.deadline = everyCycle ? 0 : Math.min(timer.due, ppu.due);
  }

  private rebase(): void {
    const { timer, ppu, apu } = this.hardware;
    ppu.catchUp(this.clock.now);
    apu.catchUp();
    this.clock.rebase(REBASE_DOTS);
    for (const part of [timer, ppu, apu]) part.rebase(REBASE_DOTS);
    if (this.resumeAt !== NEVER) this.resumeAt -= REBASE_DOTS;
  }

  private fallAsleep(): void {
    const { ppu, vramDma } = this.hardware;
    this.asleep = true;
    this.sleptInHBlank = vramDma.onHBlank && ppu.inHBlank && !vramDma.requested;
  }

  /** HBlank DMA sleeps with the CPU, and moves a block on waking only in an HBlank it has not served. [cgb.hdma.halt] */
  private wakeUp(): void {
    const { ppu, vramDma } = this.hardware;
    this.asleep = false;
    this.resumeAt = NEVER;
    vramDma.requested &&= ppu.inHBlank && !this.sleptInHBlank;
  }

  /** The CPU sleeps as in HALT, until an interrupt or the divider's carry wakes it. [cgb.speed-switch] */
  private waitForNewSpeed(): void {
    this.fallAsleep();
    this.idle(0);
    this.resumeAt = this.clock.now + SETTLING_CYCLES * this.clock.cycleDots;
  }

  /** Slowing down costs the PPU a dot, so the CPU meets other dots from then on. [cgb.speed-switch.phase] */
  private switchSpeed(): void {
    const { clock, timer, apu } = this.hardware;
    this.switching = false;
    this.memory.io.colorPorts.speedSwitchArmed = false;
    timer.restart(() => {
      if (clock.doubleSpeed) {
        clock.now--;
        apu.rebase(1);
      }
      clock.cycleDots = clock.doubleSpeed ? 4 : 2;
    });
  }

  /** STOP mode: only a button starts the oscillator again, and the CPU then waits for it to settle. [cpu.stop.wake] */
  private standStill(): boolean {
    const { clock, joypad, ppu } = this.hardware;
    if (joypad.lowLines === 0) {
      clock.skip(DOTS_PER_LINE);
      ppu.runInStop(DOTS_PER_LINE);
      return false;
    }
    ppu.resume();
    this.resumeAt = clock.now + SETTLING_CYCLES * clock.cycleDots;
    return this.sleep(Mode.Stopped);
  }
}
