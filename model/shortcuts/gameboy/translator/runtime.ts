import type { Sm83 } from '../../../sm83/cpu.js';
import type { GameBoyBus } from '../../../gameboy/bus.js';
import { type Clock, DOTS_PER_LINE, NEVER } from '../../../gameboy/clock.js';
import type { GameBoy } from '../../../gameboy/machine.js';
import { LAST_LINE, Phase } from '../../../gameboy/ppu/phase.js';
import type { Ppu } from '../../../gameboy/ppu/ppu.js';

/** What translated code calls on. */
export class Runtime {
  readonly cpu: Sm83;
  readonly bus: GameBoyBus;
  readonly clock: Clock;
  /** A write has just hit translated code. */
  codeChanged = false;
  private readonly ppu: Ppu;
  /** Everything read in this round of a loop keeps its value until this time, or the next deadline. */
  private steadyUntil = NEVER;

  constructor({ cpu, bus, clock, hardware }: GameBoy) {
    this.cpu = cpu;
    this.bus = bus;
    this.clock = clock;
    this.ppu = hardware.ppu;
  }

  /** Returns true if the block must end: the write may have moved a deadline, a bank or the code itself. */
  write(address: number, value: number): boolean {
    this.codeChanged = false;
    this.bus.write(address, value);
    return (
      address < 0x8000 || (address >= 0xff00 && address < 0xff80) || address === 0xffff || this.codeChanged
    );
  }

  startRound(): void {
    this.steadyUntil = NEVER;
  }

  /** A read by a loop that may be polling. */
  read(address: number): number {
    const value = this.bus.read(address);
    const plain = address < 0x8000 || (address >= 0xc000 && address < 0xfe00) || address >= 0xff80;
    if (!plain) this.steadyUntil = Math.min(this.steadyUntil, this.nextChange(address));
    return value;
  }

  /** Passes as many whole rounds as are certain to be the same. Returns their M-cycles. */
  skipRounds(roundCycles: number, budget: number): number {
    const { clock } = this;
    const steady = Math.min(budget, ((this.steadyUntil - 1 - clock.now) / clock.cycleDots) | 0);
    if (steady < roundCycles) return 0;
    const cycles = steady - (steady % roundCycles);
    clock.now += cycles * clock.cycleDots;
    return cycles;
  }

  /** The earliest time at which a register that has just been read could read differently. */
  private nextChange(address: number): number {
    const { ppu } = this;
    if (address === 0xff00 || address === 0xff0f) return NEVER;
    if (address !== 0xff41 && address !== 0xff44) return 0;
    if (ppu.phase === Phase.Off) return NEVER;
    if (address === 0xff44 && ppu.video.line !== LAST_LINE) return ppu.lineStartedAt + DOTS_PER_LINE - 1;
    // STAT shows mode 3 a dot after that phase begins.
    return ppu.phase === Phase.Draw && ppu.dot <= ppu.drawDot ? 0 : ppu.phaseEndsAt;
  }
}
