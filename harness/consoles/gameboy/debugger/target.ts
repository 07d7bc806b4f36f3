import { highByte, lowByte } from '../../../../model/bits.js';
import { GameBoy } from '../../../../model/gameboy/machine.js';
import { Phase } from '../../../../model/gameboy/ppu/phase.js';
import { SCREEN_HEIGHT } from '../../../../model/gameboy/ppu/video.js';
import type { ModelName } from '../../../../model/gameboy/profile.js';
import { type Bus, Mode } from '../../../../model/sm83/bus.js';
import { Step } from '../../../../model/sm83/cpu.js';
import { disassemble, type Disassembly } from '../../../../model/sm83/disassembler.js';
import { Access, fieldRegister, flagRegisters, StepKind } from '../../../core/facets/debugger.js';
import type {
  Beam,
  CycleListener,
  Labeller,
  Register,
  Space,
  Target,
  TargetOptions,
} from '../../../core/facets/debugger.js';
import { GameBoyInspector } from './inspector.js';
import { IO_REGISTERS } from './io.js';

const LCD_OFF = 4;
const INTERRUPTS = ['VBlank', 'STAT', 'timer', 'serial', 'joypad'];
const PORTS = new Set(IO_REGISTERS.map(({ address }) => address));

const STATUSES: Partial<Record<Mode, string>> = {
  [Mode.Halting]: 'halting',
  [Mode.Halted]: 'halted',
  [Mode.Stopping]: 'stopping',
  [Mode.Stopped]: 'stopped',
  [Mode.Locked]: 'hung by an illegal opcode',
};

export class GameBoyTarget implements Target {
  readonly machine: GameBoy;
  readonly model: string;
  readonly inspector: GameBoyInspector;
  readonly roms: readonly Uint8Array[];
  readonly spaces: readonly Space[];
  readonly registers: readonly Register[];
  private limit = 0;

  constructor(rom: Uint8Array, options: TargetOptions, listener: CycleListener) {
    const machine = (this.machine = new GameBoy(rom, { ...options, model: options.model as ModelName }));
    const { cpu, hardware } = machine;
    const { cartridge } = hardware;
    // Asking now ties snapshots to the ROM as it was before any patch.
    void cartridge.checksum;
    cpu.bus = this.watch(machine.bus, listener);
    this.model = machine.profile.name;
    this.inspector = new GameBoyInspector(machine, (address) => this.bankAt(address));
    this.roms = [cartridge.rom];
    const poke = (address: number, value: number): void => {
      if (address < 0x8000) cartridge.rom[cartridge.romOffset(address)] = value;
      else machine.poke(address, value);
    };
    this.spaces = [{ name: 'cpu', size: 0x10000, peek: (address) => machine.peek(address), poke }];
    this.registers = [
      ...(['af', 'bc', 'de', 'hl', 'sp', 'pc'] as const).map((name) => fieldRegister(cpu, name, 16)),
      ...(['a', 'f', 'b', 'c', 'd', 'e', 'h', 'l'] as const).map((name) => fieldRegister(cpu, name, 8, true)),
      ...flagRegisters(fieldRegister(cpu, 'f', 8), { z: 7, n: 6, h: 5, c: 4 }),
      { name: 'ime', bits: 1, get: () => Number(cpu.ime), set: (value) => (cpu.ime = value !== 0) },
    ];
  }

  get time(): number {
    return this.machine.dots;
  }

  get cycleTime(): number {
    return this.machine.clock.cycleDots;
  }

  get frames(): number {
    return this.machine.hardware.ppu.lcd.frames;
  }

  get beam(): Beam | undefined {
    const { ppu, clock } = this.machine.hardware;
    ppu.catchUp(clock.now);
    // A write can run the PPU a dot or two ahead of the clock, into the next line.
    return ppu.phase === Phase.Off ? undefined : { line: ppu.video.line, dot: Math.max(0, ppu.dot) };
  }

  get pc(): number {
    return this.machine.cpu.pc;
  }

  set pc(address: number) {
    this.machine.cpu.pc = address;
  }

  get sp(): number {
    return this.machine.cpu.sp;
  }

  get status(): string | undefined {
    const { mode, imePending } = this.machine.cpu;
    return STATUSES[mode] ?? (imePending ? 'EI pending' : undefined);
  }

  step(limit: number): StepKind {
    this.limit = limit;
    const step = this.machine.step();
    if (step === Step.Instruction) return StepKind.Instruction;
    return step === Step.Dispatch ? StepKind.Interrupt : StepKind.Sleep;
  }

  /** The bus stops the DMA units while the CPU sleeps, and only a request starts them again. */
  wake(): void {
    const { cpu, bus, hardware } = this.machine;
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
    const { machine } = this;
    const { cpu } = machine;
    this.wake();
    cpu.sp = (cpu.sp - 2) & 0xffff;
    machine.poke(cpu.sp + 1, highByte(cpu.pc));
    machine.poke(cpu.sp, lowByte(cpu.pc));
    cpu.pc = address;
  }

  /** CALL, CALL cc and RST. */
  isCall(opcode: number): boolean {
    return opcode === 0xcd || (opcode & 0xe7) === 0xc4 || (opcode & 0xc7) === 0xc7;
  }

  interruptName(): string {
    return INTERRUPTS[(this.pc - 0x40) >> 3] ?? 'cancelled';
  }

  bankAt(address: number): number {
    const { cartridge, ppu, workRam } = this.machine.hardware;
    if (address < 0x8000) return cartridge.romOffset(address) >> 14;
    if (address < 0xa000) return ppu.video.vramBank;
    if (address < 0xc000) return cartridge.mapper.ramBank;
    return address < 0xfe00 ? workRam.offset(address) >> 12 : 0;
  }

  disassemble(address: number, label: Labeller): Disassembly {
    return disassemble(this.spaces[0].peek, address, label);
  }

  /** If the fetch after HALT is used at all, PC has not moved on and the byte is read twice. [halt.bug] */
  disassembleNext(label: Labeller): string {
    const { pc, machine } = this;
    if (machine.cpu.mode !== Mode.Halting) return this.disassemble(pc, label).text;
    const before = (pc - 1) & 0xffff;
    return disassemble((address) => machine.peek(address === before ? pc : address), before, label).text;
  }

  sampleSignals(): number[] {
    const { machine } = this;
    const ports = [0xffff, 0xff04, 0xff05, 0xff44].map((address) => machine.peek(address));
    const mode = this.beam ? machine.peek(0xff41) & 3 : LCD_OFF;
    return [Number(machine.cpu.ime), machine.peek(0xff0f) & 0x1f, ...ports, mode];
  }

  modeAt(dot: number): number {
    const { ppu } = this.machine.hardware;
    if (ppu.video.line >= SCREEN_HEIGHT) return 1;
    if (dot <= ppu.drawDot) return ppu.firstLine ? 0 : 2;
    return ppu.phase === Phase.Draw || dot < ppu.hblankDot ? 3 : 0;
  }

  registerAt(address: number): number | undefined {
    if (address >> 4 === 0xff3) return 0xff30;
    return address < 0x8000 || PORTS.has(address) ? address : undefined;
  }

  private watch(bus: Bus, listener: CycleListener): Bus {
    return {
      read(address) {
        const value = bus.read(address);
        listener(Access.Read, address, value);
        return value;
      },
      write(address, value) {
        bus.write(address, value);
        listener(Access.Write, address, value);
      },
      idle(address) {
        bus.idle(address);
        listener(Access.Idle, address, 0);
      },
      sleep: (mode) => {
        // Sleep jumps to the next deadline, and the timer does not mind being woken early.
        const { timer, clock } = this.machine.hardware;
        timer.due = Math.min(timer.due, clock.now + Math.max(1, this.limit - this.time)) | 0;
        if (bus.sleep(mode)) return true;
        listener(Access.Sleep, 0, 0);
        return false;
      },
      pendingInterrupts: () => bus.pendingInterrupts(),
      acknowledgeInterrupt: (mask) => bus.acknowledgeInterrupt(mask),
      stop: () => bus.stop(),
    };
  }
}
