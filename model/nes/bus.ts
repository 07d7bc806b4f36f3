import type { Bus } from '../mos6502/bus.js';
import { Mos6502 } from '../mos6502/cpu.js';
import type { State } from '../snapshot.js';
import type { Apu } from './apu/apu.js';
import type { Cartridge } from './cartridge/cartridge.js';
import { DOTS_PER_CYCLE, type Clock } from './clock.js';
import { Controller } from './controller.js';
import { Dma } from './dma.js';
import type { Ppu } from './ppu/ppu.js';
import { Control, Register } from './ppu/registers.js';

/**
 * An access meets the PPU after two of its cycle's three dots, and the CPU samples its interrupt lines
 * after the third. The console picks this alignment at power-on; it is the one that public tests expect. [nes.ppu.vblank-race]
 */
const DOTS_BEFORE_ACCESS = 2;
const REBASE_CYCLES = 1 << 20;

/** The CPU, its address space, and the wires that bring it interrupts. [nes.bus.map] */
export class SystemBus implements Bus {
  readonly ram = new Uint8Array(0x800);
  readonly cpu = new Mos6502(this, { decimal: false, unstableBits: 0xff });
  readonly controllers: readonly [Controller, Controller];
  readonly dma: Dma;
  /** The data lines hold their last value, which is read wherever nothing drives them. [nes.bus.open] */
  private data = 0;
  /** For the read under way: its address, and what the CPU last saw, which DMA's fetches do not disturb. */
  private cpuAddress = 0;
  private innerData = 0;
  /** The cartridge's own arrays, held here so that a fetch is the same code for every kind of board. */
  private readonly prg: Uint8Array;
  private readonly prgWindows: Int32Array;

  constructor(
    private readonly clock: Clock,
    private readonly cartridge: Cartridge,
    private readonly ppu: Ppu,
    private readonly apu: Apu,
  ) {
    this.prg = cartridge.prg;
    this.prgWindows = cartridge.prgWindows;
    this.controllers = [new Controller(clock), new Controller(clock)];
    this.dma = new Dma({ read: this.readCycle.bind(this), write: this.write.bind(this) }, clock, apu);
  }

  /** Before the deadline, a cycle that touches only memory has nothing else to do. */
  read(address: number): number {
    const { clock } = this;
    if (clock.now >= clock.deadline || (address >= 0x2000 && address < 0x8000))
      return this.haltOrRead(address);
    clock.now++;
    if (address < 0x2000) return (this.data = this.ram[address & 0x7ff]);
    return (this.data = this.prg[this.prgWindows[(address >> 13) & 3] | (address & 0x1fff)]);
  }

  /** DMA cannot halt a write. */
  write(address: number, value: number): void {
    this.data = value;
    if (address >= 0x2000) this.writeDevice(address, value);
    else this.ram[address & 0x7ff] = value;
    if (this.clock.now >= this.clock.deadline) this.endCycle();
    else this.clock.now++;
  }

  /** What a read would return, without its side effects or its cycle. */
  peek(address: number): number {
    if (address < 0x2000) return this.ram[address & 0x7ff];
    if (address >= 0x4020) return this.cartridge.read(address, this.data);
    this.catchUp();
    if (address < 0x4000) return this.ppu.peekRegister(address & 7);
    if (address === 0x4015) return this.apu.status | (this.data & 0x20);
    if (address >> 1 === 0x4016 >> 1) return this.controllers[address & 1].peek() | (this.data & 0xe0);
    return this.data;
  }

  /** Changes memory, ROM included, or writes a register, without taking a cycle. */
  poke(address: number, value: number): void {
    this.catchUp();
    if (address < 0x2000) this.ram[address & 0x7ff] = value;
    else if (address < 0x4020) this.writeRegister(address, value);
    else this.cartridge.poke(address, value);
    this.ppu.disturb();
    this.clock.deadline = 0;
  }

  /** Brings the lazy chips up to the end of the last cycle. No program can tell. */
  catchUp(): void {
    this.ppu.runTo(this.clock.now * DOTS_PER_CYCLE);
    this.apu.runTo(this.clock.now);
  }

  persist(state: State): void {
    this.data = state.value('data', this.data);
    state.cells('ram', this.ram);
  }

  private haltOrRead(address: number): number {
    this.cpuAddress = address;
    this.innerData = this.data;
    if (this.clock.now >= this.dma.deadline) {
      const { cycles } = this.clock;
      this.dma.run(address);
      if (this.clock.cycles !== cycles) this.cpu.noteHalt();
    }
    return this.readCycle(address);
  }

  /**
   * The 2A03's own registers are enabled by the address that the CPU holds, even while it is halted, and
   * chosen by the low five bits of the address on the pins, which may be DMA's. [nes.dma.register-conflict]
   */
  private readCycle(address: number): number {
    this.data = this.readOutside(address);
    const value = this.cpuAddress >> 5 === 0x4000 >> 5 ? this.readRegister(address) : this.data;
    if (this.clock.now >= this.clock.deadline) this.endCycle();
    else this.clock.now++;
    return value;
  }

  private readOutside(address: number): number {
    if (address < 0x2000) return this.ram[address & 0x7ff];
    if (address >= 0x4000) return this.cartridge.read(address, this.data);
    // All that a read of $2002 can change outside the PPU is to release NMI.
    if ((address & 7) !== Register.Status) this.ppu.deadline = this.clock.deadline = 0;
    else if (this.ppu.control & Control.Nmi) this.clock.deadline = 0;
    return this.ppu.read(address & 7, this.clock.now * DOTS_PER_CYCLE + DOTS_BEFORE_ACCESS);
  }

  private readRegister(address: number): number {
    const register = 0x4000 | (address & 0x1f);
    if (register === 0x4015) {
      // The status register is inside the 2A03, and never reaches the data lines outside. [nes.bus.inner]
      this.reachApu();
      return this.apu.readStatus() | ((address === this.cpuAddress ? this.innerData : this.data) & 0x20);
    }
    if (register >> 1 === 0x4016 >> 1) this.data = this.controllers[register & 1].read() | (this.data & 0xe0);
    return this.data;
  }

  private writeDevice(address: number, value: number): void {
    // A mapper register can change what the PPU fetches, so the PPU must first get this far.
    if (address < 0x4000 || address >= 0x7ffd) this.reachPpu();
    else if (address < 0x4020) this.reachApu();
    if (address < 0x4020) this.writeRegister(address, value);
    else this.cartridge.write(address, value, this.clock.cycles);
  }

  private writeRegister(address: number, value: number): void {
    if (address < 0x4000) this.ppu.writeRegister(address & 7, value);
    else if (address === 0x4014) this.dma.startOam(value);
    else if (address !== 0x4016) this.apu.write(address, value);
    else for (const controller of this.controllers) controller.setStrobe((value & 1) !== 0);
  }

  /** Touching a chip can move its deadline or its interrupt line, so this cycle must end the long way. */
  private reachPpu(): void {
    this.ppu.runTo(this.clock.now * DOTS_PER_CYCLE + DOTS_BEFORE_ACCESS);
    this.ppu.deadline = this.clock.deadline = 0;
  }

  private reachApu(): void {
    this.apu.runTo(this.clock.now + 1);
    this.clock.deadline = 0;
  }

  /** Runs whatever is due, shows the CPU its interrupt lines, and finds the next deadline. */
  private endCycle(): void {
    const { clock, ppu, apu, cpu } = this;
    if (++clock.now === REBASE_CYCLES) this.rebase();
    if (clock.now * DOTS_PER_CYCLE >= ppu.deadline) {
      ppu.runTo(clock.now * DOTS_PER_CYCLE);
      ppu.schedule();
    }
    if (clock.now >= apu.deadline) apu.runTo(clock.now);
    cpu.setNmi(ppu.nmi);
    cpu.setIrq(apu.irq || this.cartridge.irq);
    const ppuCycle = ((ppu.deadline - 1) / DOTS_PER_CYCLE) | 0;
    clock.deadline = Math.min(ppuCycle, apu.deadline - 1, this.dma.deadline, REBASE_CYCLES - 1);
  }

  private rebase(): void {
    this.clock.now -= REBASE_CYCLES;
    this.clock.rebased += REBASE_CYCLES;
    this.ppu.rebase(REBASE_CYCLES * DOTS_PER_CYCLE);
    this.apu.rebase(REBASE_CYCLES);
  }
}
