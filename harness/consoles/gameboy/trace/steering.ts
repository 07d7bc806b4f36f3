import { DOTS_PER_FRAME, DOTS_PER_LINE } from '../../../../model/gameboy/clock.js';
import { Mode } from '../../../../model/sm83/bus.js';
import {
  EVERY_BYTE,
  NO_READINGS,
  type Steering,
  withAnyOf,
  UnsetRam,
  Unsettled,
} from '../../../core/facets/trace-steering.js';
import { override } from '../../../core/override.js';
import type { GameBoyMachine } from '../machine.js';
import { IF, INTERRUPTS } from '../observe.js';
import { IO_REGISTERS } from '../registers.js';

// prettier-ignore
const enum Port {
  Sb = 0xff01, Sc = 0xff02, Div = 0xff04, Tima = 0xff05, Tma = 0xff06, Tac = 0xff07,
  Nr10 = 0xff10, Nr52 = 0xff26, Lcdc = 0xff40, Stat = 0xff41, Ly = 0xff44,
}

const SERIAL = 0x08;
/** Where `ramOffset` puts it: after the CGB's work RAM. */
const HIGH_RAM = 0x8000;
const LINES = EVERY_BYTE.slice(0, DOTS_PER_FRAME / DOTS_PER_LINE);
const TIMER_PERIODS = [256, 4, 16, 64];
const DIV_PERIOD = 64;
/** Whatever its phase, an emulator has made a request by so many dots after the reference. */
const OVERDUE_DOTS = 2 * DOTS_PER_FRAME;
/** No length counter runs out this soon after a sound register was written, in M-cycles. */
const SETTLED_SOUND = 1000;

export class GameBoySteering implements Steering {
  readonly interrupts = INTERRUPTS.map(({ name }) => `${name} interrupt`);
  readonly frameBytes = 2;
  hasLostCycles = false;
  onLag?: Steering['onLag'];
  private decide: ((address: number, value: number) => number) | undefined;
  // Sets of IF's bits.
  /** Requests that the log's emulator must have too: the program made them or saw them, or they are overdue. */
  private certain = 0;
  /** Sources that have been set up to make a request since their bit was last cleared. */
  private armed = 0;
  /** Requests that the log had first. The reference's own are dropped when they come. */
  private early = 0;
  private forced = 0;
  private known = 0;
  private readonly requestedAt = INTERRUPTS.map(() => 0);
  /** The M-cycle at which the program last set each counter, unless it has slept since. */
  private readonly setAt = new Map<Port, number>();
  private readonly unset = new UnsetRam(HIGH_RAM + 0x80);
  private timerHasRun = false;
  /** What each byte of VRAM or OAM held before a write that the emulator's PPU may have locked out. */
  private readonly overwritten = new Map<number, number>();
  /** The PPU has kept the phase that it started with. */
  private keepsPhase = true;
  private cyclesBefore = 0;

  constructor(private readonly machine: GameBoyMachine) {
    const { bus } = machine.gameBoy;
    this.armed = this.live();
    override(bus, 'read', (read) => (address) => {
      const value = read(address);
      const isUnset = this.unset.read(this.ramOffset(address));
      return this.decide && (isUnset || isTimed(address))
        ? this.saw(address, value, this.decide(address, value))
        : value;
    });
    override(bus, 'write', (write) => (address, value) => {
      if (isVideoMemory(address) && this.isLcdOn)
        this.overwritten.set(machine.cellAt(address), machine.peek(address));
      write(address, value);
      this.unset.write(this.ramOffset(address));
      if (address >= 0xff00 && address < 0xff80) this.wrote(address, value);
      // At the emulator's own time, the PPU may have left the memory free.
      else if (this.decide && isVideoMemory(address) && !this.isCopying) machine.gameBoy.poke(address, value);
    });
    override(
      bus,
      'pendingInterrupts',
      (pending) => () => (this.decide ? (pending() & this.certain) | this.forced : pending()),
    );
    override(bus, 'acknowledgeInterrupt', (acknowledge) => (mask) => {
      this.early |= mask & ~this.flags.requested;
      acknowledge(mask);
      this.forced = 0;
      this.certain &= ~mask;
      this.known &= ~mask;
      this.armed = (this.armed & ~mask) | this.live();
    });
  }

  get isDue(): boolean {
    return this.machine.gameBoy.cpu.ime && (this.flags.pending() & this.certain) !== 0;
  }

  get isAsleep(): boolean {
    const { mode } = this.machine.gameBoy.cpu;
    return mode !== Mode.Running && !(mode === Mode.Halting && this.flags.pending() & this.certain);
  }

  engage(decide: (address: number, value: number) => number): void {
    this.decide = decide;
  }

  nameOf(address: number): string {
    if (this.ramOffset(address) >= 0) return Unsettled.Ram;
    return IO_REGISTERS.find((each) => each.address === address)?.name ?? (address < 0xa000 ? 'VRAM' : 'OAM');
  }

  handlerOf(source: number): number {
    return 0x40 + 8 * source;
  }

  allows(source: number): boolean {
    const { requested, enabled } = this.flags;
    return this.machine.gameBoy.cpu.ime && (enabled & (requested | this.armed) & (1 << source)) !== 0;
  }

  isRequested(source: number): boolean {
    return (this.flags.requested & (1 << source)) !== 0;
  }

  force(source: number): void {
    this.forced = 1 << source;
  }

  update(): void {
    const { flags, machine } = this;
    this.hasLostCycles = machine.cycles - this.cyclesBefore > 6;
    this.cyclesBefore = machine.cycles;
    if (machine.gameBoy.cpu.mode === Mode.Halted) {
      // The reference sleeps until its own request, and the log's emulator until another time.
      this.early = 0;
      this.keepsPhase = false;
      this.setAt.clear();
    }
    const risen = flags.requested & ~this.known;
    flags.requested &= ~(risen & this.early);
    this.early &= ~risen;
    this.known = flags.requested;
    const doubtful = this.known & ~this.certain;
    for (let source = 0; doubtful >> source !== 0; source++) {
      const bit = doubtful & (1 << source);
      if (bit & risen) this.requestedAt[source] = machine.time;
      else if (bit && machine.time - this.requestedAt[source] > OVERDUE_DOTS)
        this.certain |= bit & this.live();
    }
  }

  readings(address: number, value: number): readonly number[] {
    const { machine, isLcdOn } = this;
    if (this.unset.has(this.ramOffset(address))) return EVERY_BYTE;
    if (isVideoMemory(address)) {
      if (this.isCopying) return NO_READINGS;
      const old = this.overwritten.get(machine.cellAt(address));
      return [...(isLcdOn ? [machine.peek(address), 0xff] : []), ...(old === undefined ? [] : [old])];
    }
    switch (address) {
      case Port.Ly:
        return isLcdOn ? LINES : NO_READINGS;
      case Port.Stat:
        return withAnyOf(value, isLcdOn ? 0x07 : 0);
      case IF:
        return withAnyOf(value, (this.flags.requested | this.armed) & ~this.certain & 0x1f);
      case Port.Div:
        return around(value, this.slackOf(Port.Div, DIV_PERIOD), 0);
      case Port.Tima: {
        const slack = this.slackOf(Port.Tima, TIMER_PERIODS[machine.peek(Port.Tac) & 3]);
        return this.timerHasRun ? around(value, slack, machine.peek(Port.Tma)) : NO_READINGS;
      }
      case Port.Sb:
        return this.armed & SERIAL ? EVERY_BYTE : NO_READINGS;
      case Port.Sc:
        return withAnyOf(value, this.armed & SERIAL ? 0x80 : 0);
      case Port.Nr52:
        return withAnyOf(
          value,
          value & 0x80 && machine.cycles - (this.setAt.get(Port.Nr52) ?? 0) > SETTLED_SOUND ? 0x0f : 0,
        );
      default:
        return NO_READINGS;
    }
  }

  causeOfLag(): string {
    return 'as when it starts in another phase after the boot ROM';
  }

  private get flags(): GameBoyMachine['gameBoy']['hardware']['interrupts'] {
    return this.machine.gameBoy.hardware.interrupts;
  }

  private get isLcdOn(): boolean {
    return (this.machine.peek(Port.Lcdc) & 0x80) !== 0;
  }

  private get isCopying(): boolean {
    return this.machine.gameBoy.hardware.oamDma.running;
  }

  private ramOffset(address: number): number {
    if (address >= 0xff80 && address < 0xffff) return HIGH_RAM + (address & 0x7f);
    return address >= 0xc000 && address < 0xfe00 ? this.machine.gameBoy.hardware.workRam.offset(address) : -1;
  }

  /** The sources that are set up to make a request. No button is pressed. */
  private live(): number {
    const { peek } = this.machine;
    const video = this.isLcdOn ? (peek(Port.Stat) & 0x78 ? 0x03 : 0x01) : 0;
    return video | (peek(Port.Tac) & 0x04) | ((peek(Port.Sc) & 0x81) === 0x81 ? SERIAL : 0);
  }

  /** A counter that the program has set may be off by an eighth of what it has counted since, and a little. */
  private slackOf(counter: Port, period: number): number {
    const elapsed = this.machine.cycles - (this.setAt.get(counter) ?? -Infinity);
    return 1 + Math.ceil((8 + elapsed / 8) / period);
  }

  private wrote(address: number, value: number): void {
    if (address === IF) {
      this.certain = this.known = value & 0x1f;
      this.armed = this.early = 0;
    }
    this.armed |= this.live();
    if (address === Port.Div || address === Port.Tima) this.setAt.set(address, this.machine.cycles);
    else if (address >= Port.Nr10 && address <= Port.Nr52) this.setAt.set(Port.Nr52, this.machine.cycles);
    if (address === Port.Tima) this.timerHasRun = false;
    this.timerHasRun ||= (this.machine.peek(Port.Tac) & 0x04) !== 0;
    this.keepsPhase &&= this.isLcdOn;
  }

  private saw(address: number, own: number, value: number): number {
    if (address === IF) {
      const sooner = value & ~own & 0x1f;
      this.flags.requested |= sooner;
      this.known |= sooner;
      this.certain |= sooner;
      this.early |= sooner;
    }
    const { beam, cycleTime } = this.machine;
    // LY reads 0 for most of the last line too. Only LDH A,[LY] is known to show the whole value.
    if (
      address === Port.Ly &&
      this.keepsPhase &&
      beam &&
      value > 0 &&
      value < LINES.length - 1 &&
      this.isLoadingA()
    ) {
      const lines = ((beam.line - value + 1.5 * LINES.length) % LINES.length) - LINES.length / 2;
      const most = (lines * DOTS_PER_LINE + beam.dot) / cycleTime;
      this.onLag?.(most - DOTS_PER_LINE / cycleTime, most);
    }
    return value;
  }

  private isLoadingA(): boolean {
    return this.machine.peek(this.machine.pc - 2) === 0xf0;
  }
}

function isVideoMemory(address: number): boolean {
  return (address >= 0x8000 && address < 0xa000) || (address >= 0xfe00 && address < 0xfea0);
}

function isTimed(address: number): boolean {
  return (address > 0xff00 && address <= Port.Ly) || isVideoMemory(address);
}

/** The counts within `slack` of `value`, for a counter that starts again from `reload`. Near its overflow, any. */
function around(value: number, slack: number, reload: number): readonly number[] {
  const wraps = value + slack > 0xff || (value >= reload && value - slack < reload);
  if (slack > 0x7f || (wraps && reload > 0)) return EVERY_BYTE;
  return Array.from({ length: 2 * slack + 1 }, (_, index) => (value - slack + index) & 0xff);
}
