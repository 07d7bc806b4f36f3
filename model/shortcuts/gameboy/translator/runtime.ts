import type { GameBoyBus } from '../../../gameboy/bus.js';
import type { Clock } from '../../../gameboy/clock.js';
import type { Hardware } from '../../../gameboy/hardware.js';
import type { GameBoy } from '../../../gameboy/machine.js';
import { Mode } from '../../../sm83/bus.js';
import type { Sm83 } from '../../../sm83/cpu.js';
import { instantiate } from './host.js';
import { At } from './layout.js';
import { nextChange } from './polling.js';
import type { Routine } from './routine.js';
import type { SharedMemory } from './shared-memory.js';

const SVBK = 0xff70;

/** Hands the CPU to the routine, makes its accesses to the bus, and keeps the clock in step with it. */
export class Runtime {
  private readonly cpu: Sm83;
  private readonly bus: GameBoyBus;
  private readonly clock: Clock;
  private readonly hardware: Hardware;
  private readonly words: Int32Array;
  private readonly routine: Routine | undefined;
  /** How many of the routine's M-cycles are on the clock. */
  private paid = 0;

  constructor(
    { cpu, bus, clock, hardware }: GameBoy,
    private readonly shared: SharedMemory,
  ) {
    this.cpu = cpu;
    this.bus = bus;
    this.clock = clock;
    this.hardware = hardware;
    this.words = shared.words;
    this.routine = instantiate({
      memory: shared.memory,
      read: (spent, address) => this.read(spent, address),
      write: (spent, address, value) => this.write(spent, address, value),
    });
  }

  /** Runs as many instructions as need no interpreter, which may be none. It never reaches the stop. */
  run(): void {
    const { cpu, words, shared, routine } = this;
    if (cpu.mode !== Mode.Running || cpu.imePending) return;
    const budget = this.freeCycles();
    if (budget <= 0 || routine === undefined) return;
    shared.followBanks();
    words[At.Budget >> 2] = budget;
    words[At.CycleDots >> 2] = this.clock.cycleDots;
    this.paid = 0;
    this.pay(routine(cpu.pc, cpu.sp, cpu.alu.flags, shared.counters));
    cpu.pc = words[At.Pc >> 2];
    cpu.sp = words[At.Sp >> 2];
    cpu.alu.flags = words[At.Flags >> 2];
  }

  /** The M-cycles in which nothing but the CPU can act. */
  private freeCycles(): number {
    const { clock, hardware } = this;
    if (hardware.vramDma.requested || (this.cpu.ime && hardware.interrupts.pending() !== 0)) return 0;
    return this.cyclesBefore(Math.min(clock.deadline, clock.stopAt));
  }

  private cyclesBefore(time: number): number {
    const { clock } = this;
    return (time - 1 - clock.now) >> (clock.cycleDots >> 1);
  }

  private pay(spent: number): void {
    this.clock.now += (spent - this.paid) * this.clock.cycleDots;
    this.paid = spent;
  }

  private read(spent: number, address: number): number {
    const { words } = this;
    this.pay(spent);
    const value = this.bus.read(address);
    words[At.Budget >> 2] = ++this.paid + this.freeCycles();
    const steady = this.paid + this.cyclesBefore(nextChange(this.hardware.ppu, address));
    if (steady < words[At.Steady >> 2]) words[At.Steady >> 2] = steady;
    return value;
  }

  /** A write can move a deadline or request an interrupt. If it can switch a bank, the routine must start again. */
  private write(spent: number, address: number, value: number): void {
    this.pay(spent);
    this.bus.write(address, value);
    this.paid++;
    this.words[At.Budget >> 2] = address < 0x8000 || address === SVBK ? 0 : this.paid + this.freeCycles();
  }
}
