import { Flag } from '../../../../model/mos6502/alu.js';
import { DOTS_PER_CYCLE, DOTS_PER_LINE, LINES_PER_FRAME } from '../../../../model/nes/clock.js';
import {
  EVERY_BYTE,
  NO_READINGS,
  type Steering,
  withAnyOf,
  UnsetRam,
  Unsettled,
} from '../../../core/facets/trace-steering.js';
import { override } from '../../../core/override.js';
import type { NesMachine } from '../machine.js';
import { IRQ_VECTOR, NMI_VECTOR } from '../observe.js';
import { IO_REGISTERS } from '../registers.js';

// prettier-ignore
const enum Port { Control = 0x2000, Mask = 0x2001, Status = 0x2002, OamData = 0x2004, Data = 0x2007, Dmc = 0x4010, Channels = 0x4015, Pad = 0x4016, Frame = 0x4017 }

const NMI = 0;
const RTI = 0x40;
const MMC3 = 4;
/** Bits that nothing drives. Most emulators read them as 0, and few programs mind. */
const STATUS_OPEN_BUS = 0x1f;
const PAD_OPEN_BUS = 0xe0;
const VBLANK_LINE = 241;
const RESET_CYCLES = 7;
// The rest are in cycles.
const FRAME = (LINES_PER_FRAME * DOTS_PER_LINE) / DOTS_PER_CYCLE;
/** A PPU that is run after each instruction is this late for a read of $2002 already. */
const READ_DELAY = 3;
const VBLANK = (20 * DOTS_PER_LINE) / DOTS_PER_CYCLE;
/** A read this soon after the last one is part of a loop that waits. */
const POLL = 24;
const LONGEST_INSTRUCTION = 8;
/** A VBlank that comes later than this would cut the reference's own short. */
const TOLERABLE_LAG = 200;
/** No length counter runs out this soon after it was loaded. */
const SETTLED_SOUND = 1000;

export class NesSteering implements Steering {
  readonly interrupts = ['NMI', 'IRQ'];
  readonly frameBytes = 3;
  readonly isAsleep = false;
  hasLostCycles = false;
  onLag?: Steering['onLag'];
  private decide: ((address: number, value: number) => number) | undefined;
  private readonly wires: { setNmi(asserted: boolean): void; setIrq(asserted: boolean): void };
  private nmiLine = false;
  /** Since when the reference has had each request. */
  private readonly requestedAt: (number | undefined)[] = [undefined, undefined];
  /** The cycles that the reference has waited, to have its VBlank when the log did. */
  private waited = 0;
  private hasWaited = false;
  // When the log last did each, not counting those cycles.
  private statusReadAt = -Infinity;
  private vblankSeenAt = -Infinity;
  private nmiAt = -Infinity;
  private shownAt = -Infinity;
  private soundSetAt = 0;
  private readonly written = new Map<number, number>();
  private readonly unset = new UnsetRam(0x800);
  private isWritingControl = false;
  /** As the last instruction began, which is when the CPU polled. */
  private wasMasked = true;
  private wasNmiEnabled = false;
  private before = { masked: true, nmiEnabled: false, opcode: 0 };
  /** The program used $2004 or $2007 while the reference was drawing, which the emulator may not have been. */
  private isScrambled = false;

  constructor(private readonly machine: NesMachine) {
    const { cpu } = machine;
    const { bus } = cpu;
    this.wires = { setNmi: cpu.setNmi.bind(cpu), setIrq: cpu.setIrq.bind(cpu) };
    cpu.bus = {
      read: (address) => {
        const value = bus.read(address);
        const port = machine.registerAt(address);
        if (this.unset.read(ramOffset(address)) && this.decide) return this.decide(address, value);
        if (port === undefined || port > Port.Frame) return value;
        return this.saw(port, this.decide?.(address, value) ?? value);
      },
      write: (address, value) => {
        const port = machine.registerAt(address);
        if (port === Port.Mask && this.isShowing) this.shownAt = this.now;
        this.isWritingControl = port === Port.Control;
        bus.write(address, value);
        this.isWritingControl = false;
        this.unset.write(ramOffset(address));
        if (port !== undefined) this.wrote(port, value);
      },
    };
    override(cpu, 'setNmi', (setNmi) => (asserted) => {
      const hasRisen = asserted && !this.nmiLine;
      this.nmiLine = asserted;
      if (!this.decide) return setNmi(asserted);
      if (!hasRisen) return;
      // Enabling NMI well inside VBlank raises it, whatever the emulator's timing.
      const since = this.isWritingControl ? this.sinceVblank() : 0;
      if (since > TOLERABLE_LAG && since < VBLANK - TOLERABLE_LAG) this.raiseNmi();
      else this.requestedAt[NMI] ??= this.now;
    });
    override(cpu, 'setIrq', (setIrq) => (asserted) => {
      this.requestedAt[1] = asserted ? (this.requestedAt[1] ?? this.now) : undefined;
      setIrq(this.decide ? this.isOverdue(1) : asserted);
    });
  }

  get isDue(): boolean {
    return this.machine.cpu.interruptIsNext;
  }

  engage(decide: (address: number, value: number) => number): void {
    const { cpu } = this.machine;
    this.decide = decide;
    this.wires.setNmi(false);
    // What the CPU has latched so far is the reference's timing too.
    if (cpu['requests'] > 0xff) this.requestedAt[NMI] = this.now;
    cpu['requests'] = cpu['polled'] = 0;
  }

  nameOf(address: number, bits: number): string {
    const port = this.machine.registerAt(address);
    if (port === Port.Pad || port === Port.Frame || (port === Port.Status && bits <= STATUS_OPEN_BUS))
      return Unsettled.Bus;
    return IO_REGISTERS.find((each) => each.address === port)?.name ?? Unsettled.Ram;
  }

  handlerOf(source: number): number {
    const vector = source === NMI ? NMI_VECTOR : IRQ_VECTOR;
    return this.machine.peek(vector) | (this.machine.peek(vector + 1) << 8);
  }

  allows(source: number): boolean {
    if (source === NMI)
      return (this.wasNmiEnabled || this.machine.nmiEnabled) && this.now - this.nmiAt > FRAME / 2;
    return (
      !this.wasMasked &&
      (this.isRequested(source) || this.armedSound() !== 0 || this.written.get(0xe000) === 1)
    );
  }

  isRequested(source: number): boolean {
    return this.requestedAt[source] !== undefined;
  }

  force(source: number): void {
    if (source === NMI) {
      if (this.before.nmiEnabled && this.wasNmiEnabled) this.meetVblank(LONGEST_INSTRUCTION + 2);
      this.nmiAt = this.now;
      this.raiseNmi();
    }
    this.machine.cpu['polled'] = 1;
  }

  update(): void {
    const { machine, before } = this;
    const masked = (machine.cpu.p & Flag.I) !== 0;
    this.wasMasked = before.opcode === RTI ? masked : before.masked;
    this.wasNmiEnabled = before.nmiEnabled;
    before.masked = masked;
    before.nmiEnabled = machine.nmiEnabled;
    before.opcode = machine.peek(machine.pc);
    this.hasLostCycles = this.hasWaited || ((this.written.get(Port.Channels) ?? 0) & 0x10) !== 0;
    this.hasWaited = false;
    if (!this.wasNmiEnabled && !machine.nmiEnabled) this.requestedAt[NMI] = undefined;
    if (!this.decide) return;
    if (this.isOverdue(NMI)) this.raiseNmi();
    this.wires.setIrq(this.isOverdue(1));
  }

  readings(address: number, value: number): readonly number[] {
    if (this.unset.has(ramOffset(address))) return EVERY_BYTE;
    switch (this.machine.registerAt(address)) {
      case Port.Status: {
        // A read clears the flag, so it cannot be seen twice in a frame.
        const vblank = value & 0x80 || this.now - this.vblankSeenAt > FRAME / 2 ? 0x80 : 0;
        const values = [
          value,
          ...withAnyOf(
            value,
            vblank | (this.isShowing || this.now - this.shownAt < 2 * FRAME ? 0x60 : value & 0x60),
          ),
        ];
        return [...values, ...values.map((each) => each & ~STATUS_OPEN_BUS)];
      }
      case Port.Pad:
      case Port.Frame:
        return [value & ~PAD_OPEN_BUS];
      case Port.OamData:
      case Port.Data:
        return this.isScrambled || this.isDrawing ? EVERY_BYTE : NO_READINGS;
      case Port.Channels: {
        const playing =
          this.now - this.soundSetAt > SETTLED_SOUND ? (this.written.get(Port.Channels) ?? 0) & 0x1f : 0;
        return withAnyOf(value, playing | this.armedSound());
      }
      default:
        return NO_READINGS;
    }
  }

  causeOfLag(least: number, most: number): string | undefined {
    const fits = least > READ_DELAY && least <= RESET_CYCLES + READ_DELAY + 1 && most >= RESET_CYCLES;
    return fits ? `as when the PPU does not run during reset's ${RESET_CYCLES} cycles` : undefined;
  }

  private get now(): number {
    return this.machine.cycles - this.waited;
  }

  private get isShowing(): boolean {
    return (this.machine.nes.ppu.mask & 0x18) !== 0;
  }

  private get isDrawing(): boolean {
    const since = this.sinceVblank();
    return this.isShowing && (since < 0 || since > VBLANK);
  }

  /** The bits of $4015 for the interrupts that the APU is set up to raise. */
  private armedSound(): number {
    return (
      ((this.written.get(Port.Dmc) ?? 0) & 0x80) | ((this.written.get(Port.Frame) ?? 0) & 0xc0 ? 0 : 0x40)
    );
  }

  private isOverdue(source: number): boolean {
    return this.now - (this.requestedAt[source] ?? Infinity) > 2 * FRAME;
  }

  private raiseNmi(): void {
    this.requestedAt[NMI] = undefined;
    this.wires.setNmi(true);
    this.wires.setNmi(false);
  }

  /** From the nearest start of the reference's VBlank; negative if that is yet to come. */
  private sinceVblank(): number {
    const { line, dot } = this.machine.beam;
    const cycles = ((line - VBLANK_LINE) * DOTS_PER_LINE + dot - 2) / DOTS_PER_CYCLE;
    return cycles < -FRAME / 2 ? cycles + FRAME : cycles;
  }

  /**
   * The log's VBlank began within the last `window` cycles. If the reference's has not, or is far gone, the
   * CPU waits for the next: what the program now does to the PPU works only then.
   */
  private meetVblank(window: number): void {
    const { nes } = this.machine;
    const since = this.sinceVblank();
    if (window <= POLL && this.waited < FRAME / 2)
      this.onLag?.(since - this.waited - window, since - this.waited);
    if (!this.decide) return;
    if (since >= 0 && since < Math.max(TOLERABLE_LAG, Math.min(window, VBLANK))) return;
    const { cycles, frames } = nes;
    while (nes.frames === frames || this.sinceVblank() < 1) nes.bus.read(0);
    this.waited += nes.cycles - cycles;
    this.hasWaited = true;
  }

  private saw(port: number, value: number): number {
    if (this.decide && (port === Port.OamData || port === Port.Data)) this.isScrambled ||= this.isDrawing;
    if (port !== Port.Status) return value;
    const { waited } = this;
    // Many emulators, like many consoles, start with the flag set.
    if (value & 0x80 && this.statusReadAt > 0) {
      this.meetVblank(this.now - this.statusReadAt);
      if (this.waited > waited) {
        this.machine.nes.bus.read(Port.Status);
        this.waited++;
      }
      this.vblankSeenAt = this.now;
    }
    this.statusReadAt = this.now;
    return value;
  }

  private wrote(port: number, value: number): void {
    if (port >= 0xe000 && this.machine.nes.cartridge.header.mapper === MMC3)
      this.written.set(0xe000, port & 1);
    if (port === Port.Control && !(value & 0x80)) this.nmiAt = -Infinity;
    if (this.decide && (port === Port.OamData || port === Port.Data)) this.isScrambled ||= this.isDrawing;
    if (port < 0x4000 || port > Port.Frame) return;
    this.written.set(port, value);
    if (port === Port.Channels || (port & 3) === 3) this.soundSetAt = this.now;
  }
}

function ramOffset(address: number): number {
  return address < 0x2000 ? address & 0x7ff : -1;
}
