import { highByte, lowByte } from '../../../model/bits.js';
import { LinkCable } from '../../../model/gameboy/link-cable.js';
import type { GameBoy } from '../../../model/gameboy/machine.js';
import { Phase } from '../../../model/gameboy/ppu/phase.js';
import { Mode } from '../../../model/sm83/bus.js';
import { Step } from '../../../model/sm83/cpu.js';
import { disassemble, type Disassembly } from '../../../model/sm83/disassembler.js';
import { LD_B_B } from '../../../model/sm83/encoding.js';
import {
  fieldRegister,
  registersOf,
  StepKind,
  type Beam,
  type Labeller,
  type Machine,
  type Observer,
  type Register,
  type Space,
} from '../../core/machine.js';
import type { Registers } from '../../core/vector.js';
import { INTERRUPTS, observeGameBoy } from './observe.js';
import { IO_REGISTERS } from './registers.js';
import { SM83 } from './sm83.js';
import { DOTS_PER_SECOND } from '../../../model/gameboy/clock.js';
import type { Snapshot } from '../../../model/snapshot.js';
import type { BlockStatistics } from '../../../model/index.js';

const PORTS = new Set(IO_REGISTERS.map(({ address }) => address));

const STATUSES: Partial<Record<Mode, string>> = {
  [Mode.Halting]: 'halting',
  [Mode.Halted]: 'halted',
  [Mode.Stopping]: 'stopping',
  [Mode.Stopped]: 'stopped',
  [Mode.Locked]: 'hung by an illegal opcode',
};

/** A Game Boy, or a variant of one, behind the harness's `Machine`. */
export class GameBoyMachine implements Machine {
  readonly model: string;
  readonly warnings: readonly string[];
  readonly roms: readonly Uint8Array[];
  readonly spaces: readonly Space[];
  readonly registers: readonly Register[];
  // These two are output and not state, so the debugger's copies of the fields must not see them.
  readonly #serial: number[] = [];
  #breakpoints: Registers[] | undefined;
  private cable?: LinkCable;
  private limit = Infinity;
  /** The count of M-cycles, and the time, when the CPU last changed speed. */
  private baseCycles = 0;
  private baseDots: number;

  constructor(readonly gameBoy: GameBoy & { hottestBlocks?(count: number): readonly BlockStatistics[] }) {
    const { cpu, hardware } = gameBoy;
    const { cartridge } = hardware;
    gameBoy.onSerial = (byte) => this.#serial.push(byte);
    this.model = gameBoy.profile.name;
    this.warnings = gameBoy.warnings;
    this.baseDots = gameBoy.dots;
    this.roms = [cartridge.rom];
    const poke = (address: number, value: number): void => {
      // Asking now ties snapshots to the ROM as it was before any patch.
      void cartridge.checksum;
      if (address < 0x8000) cartridge.rom[cartridge.romOffset(address)] = value;
      else gameBoy.poke(address, value);
    };
    this.spaces = [{ name: 'cpu', size: 0x10000, peek: (address) => gameBoy.peek(address), poke }];
    this.registers = [
      ...['af', 'bc', 'de', 'hl'].map((name) => fieldRegister(cpu, name, 16)),
      ...registersOf(cpu, SM83, true),
      { name: 'ime', bits: 1, get: () => Number(cpu.ime), set: (value) => (cpu.ime = value !== 0) },
    ];
  }

  readonly runFrame = (): void => (this.cable ?? this.gameBoy).runFrame();
  readonly screen = (): Uint8Array => this.gameBoy.screen;
  readonly peek = (address: number): number => this.gameBoy.peek(address);
  readonly setButtons = (mask: number): void => this.gameBoy.setButtons(mask);
  readonly takeSerial = (): number[] => this.#serial.splice(0);
  readonly takeBreakpoints = (): Registers[] =>
    (this.#breakpoints ??= watchBreakpoints(this.gameBoy)).splice(0);
  readonly takeSamples = (): Int16Array => this.gameBoy.takeSamples();
  readonly exportSave = (unixSeconds?: number): Uint8Array | undefined =>
    this.gameBoy.exportSave(unixSeconds);
  readonly importSave = (save: Uint8Array): void => this.gameBoy.importSave(save);
  readonly snapshot = (): Snapshot => this.gameBoy.snapshot();
  readonly restore = (snapshot: Snapshot): void => this.gameBoy.restore(snapshot);

  link(partner: this): void {
    this.cable = new LinkCable(this.gameBoy, partner.gameBoy);
  }

  hottestBlocks(count: number): readonly BlockStatistics[] | undefined {
    return this.gameBoy.hottestBlocks?.(count);
  }

  get time(): number {
    return this.gameBoy.dots;
  }

  get cycleTime(): number {
    return this.gameBoy.clock.cycleDots;
  }

  get cycles(): number {
    return this.cyclesAt(this.cycleTime);
  }

  get seconds(): number {
    return this.time / DOTS_PER_SECOND;
  }

  get frames(): number {
    return this.gameBoy.hardware.ppu.lcd.frames;
  }

  get beam(): Beam | undefined {
    const { ppu, clock } = this.gameBoy.hardware;
    ppu.catchUp(clock.now);
    // A write can run the PPU a dot or two ahead of the clock, into the next line.
    return ppu.phase === Phase.Off ? undefined : { line: ppu.video.line, dot: Math.max(0, ppu.dot) };
  }

  get pc(): number {
    return this.gameBoy.cpu.pc;
  }

  set pc(address: number) {
    this.gameBoy.cpu.pc = address;
  }

  get sp(): number {
    return this.gameBoy.cpu.sp;
  }

  get status(): string | undefined {
    const { mode, imePending } = this.gameBoy.cpu;
    return STATUSES[mode] ?? (imePending ? 'EI pending' : undefined);
  }

  get interruptible(): boolean {
    const { cpu, hardware } = this.gameBoy;
    return (cpu.ime || cpu.imePending) && (hardware.interrupts.enabled & 0x1f) !== 0;
  }

  observe(observer: Observer): void {
    observeGameBoy(this.gameBoy, observer, () => this.limit);
  }

  step(limit = Infinity): StepKind {
    const { cycleTime } = this;
    this.limit = limit;
    const step = this.gameBoy.step();
    if (this.cycleTime !== cycleTime) {
      // The last M-cycle before a switch to normal speed is a dot short.
      this.baseCycles = Math.ceil(this.cyclesAt(cycleTime));
      this.baseDots = this.time;
    }
    if (step === Step.Instruction) return StepKind.Instruction;
    return step === Step.Dispatch ? StepKind.Interrupt : StepKind.Sleep;
  }

  /** The bus stops the DMA units while the CPU sleeps, and only a request starts them again. */
  wake(): void {
    const { cpu, bus, hardware } = this.gameBoy;
    const { interrupts } = hardware;
    if (cpu.mode === Mode.Halted || cpu.mode === Mode.Locked) {
      const { enabled, requested } = interrupts;
      interrupts.enabled = interrupts.requested = 0x10;
      hardware.vramDma.requested = false;
      bus.sleep(Mode.Halted);
      interrupts.enabled = enabled;
      interrupts.requested = requested | (interrupts.requested & 0x0f);
    }
    cpu.mode = Mode.Running;
  }

  call(address: number): void {
    const { gameBoy } = this;
    const { cpu } = gameBoy;
    this.wake();
    cpu.sp = (cpu.sp - 2) & 0xffff;
    gameBoy.poke(cpu.sp + 1, highByte(cpu.pc));
    gameBoy.poke(cpu.sp, lowByte(cpu.pc));
    cpu.pc = address;
  }

  /** CALL, CALL cc and RST. */
  isCall(opcode: number): boolean {
    return opcode === 0xcd || (opcode & 0xe7) === 0xc4 || (opcode & 0xc7) === 0xc7;
  }

  interruptName(): string {
    return INTERRUPTS[(this.pc - 0x40) >> 3]?.name ?? 'cancelled';
  }

  bankAt(address: number): number {
    const { cartridge, ppu, workRam } = this.gameBoy.hardware;
    if (address < 0x8000) return cartridge.romOffset(address) >> 14;
    if (address < 0xa000) return ppu.video.vramBank;
    if (address < 0xc000) return cartridge.mapper.ramBank;
    return address < 0xfe00 ? workRam.offset(address) >> 12 : 0;
  }

  /** Banked memory is numbered above the address space. */
  cellAt(address: number): number {
    if (address < 0x8000) return 0;
    if (address < 0xc000) return (this.bankAt(address) << 16) | address;
    return address < 0xfe00 ? 0x100_0000 | this.gameBoy.hardware.workRam.offset(address) : address;
  }

  disassemble(address: number, label: Labeller): Disassembly {
    return disassemble(this.spaces[0].peek, address, label);
  }

  /** If the fetch after HALT is used at all, PC has not moved on and the byte is read twice. [halt.bug] */
  disassembleNext(label: Labeller): string {
    const { pc, gameBoy } = this;
    if (gameBoy.cpu.mode !== Mode.Halting) return this.disassemble(pc, label).text;
    const before = (pc - 1) & 0xffff;
    return disassemble((address) => gameBoy.peek(address === before ? pc : address), before, label).text;
  }

  registerAt(address: number): number | undefined {
    if (address >> 4 === 0xff3) return 0xff30;
    return address < 0x8000 || PORTS.has(address) ? address : undefined;
  }

  private cyclesAt(cycleTime: number): number {
    return this.baseCycles + (this.time - this.baseDots) / cycleTime;
  }
}

/** Older Mooneye ROMs end on this illegal opcode. */
const OLD_BREAKPOINT = 0xed;

/** All engines run both breakpoints through `step`. A run of breakpoints with the same registers is noted once. */
function watchBreakpoints(gameBoy: GameBoy): Registers[] {
  const { cpu } = gameBoy;
  const breakpoints: Registers[] = [];
  const plainStep = gameBoy.step.bind(gameBoy);
  gameBoy.step = () => {
    const address = cpu.pc;
    const step = plainStep();
    if (step !== Step.Instruction || cpu.pc !== address + 1) return step;
    const opcode = gameBoy.peek(address);
    if (opcode !== LD_B_B && opcode !== OLD_BREAKPOINT) return step;
    const { b, c, d, e, h, l } = cpu;
    const registers: Registers = { b, c, d, e, h, l };
    const last = breakpoints.at(-1);
    if (!last || Object.keys(last).some((name) => last[name] !== registers[name]))
      breakpoints.push(registers);
    return step;
  };
  return breakpoints;
}
