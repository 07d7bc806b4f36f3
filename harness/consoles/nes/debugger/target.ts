import { highByte, lowByte } from '../../../../model/bits.js';
import { FormatError } from '../../../../model/errors.js';
import { Flag } from '../../../../model/mos6502/alu.js';
import type { Bus } from '../../../../model/mos6502/bus.js';
import { Step } from '../../../../model/mos6502/cpu.js';
import { disassemble } from '../../../../model/mos6502/disassembler.js';
import { Nes } from '../../../../model/nes/machine.js';
import { Line, Mask } from '../../../../model/nes/ppu/registers.js';
import type { Disassembly } from '../../../../model/sm83/disassembler.js';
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
import { NesInspector } from './inspector.js';

/** In the order of the system's modes. */
const enum PpuMode {
  Drawing,
  SpriteFetch,
  Prefetch,
  VBlank,
  NotRendering,
}

const NMI_VECTOR_HIGH = 0xfffb;
const BRK = 0x00;
const JSR = 0x20;

export class NesTarget implements Target {
  readonly machine: Nes & { lastWritten: Int32Array };
  readonly model = 'nes';
  readonly cycleTime = 1;
  readonly inspector: NesInspector;
  readonly roms: readonly Uint8Array[];
  readonly spaces: readonly Space[];
  readonly registers: readonly Register[];
  private lastRead = 0;

  constructor(
    rom: Uint8Array,
    { model = 'nes', bootRom, sampleRate }: TargetOptions,
    listener: CycleListener,
  ) {
    if (model !== 'nes') throw new FormatError(`an NES ROM cannot run on model "${model}"`);
    if (bootRom) throw new FormatError('the NES has no boot ROM');
    // The sound registers cannot be read. What was written is kept on the machine, so as to go back with it.
    const machine = Object.assign(new Nes(rom, { sampleRate }), {
      lastWritten: new Int32Array(0x18).fill(-1),
    });
    const { cpu, bus, cartridge, ppu } = (this.machine = machine);
    cpu.bus = this.watch(bus, listener, Access.Read, Access.Write);
    bus.dma.bus = this.watch(bus.dma.bus, listener, Access.DmaRead, Access.DmaWrite);
    this.inspector = new NesInspector(machine, machine.lastWritten);
    this.roms = cartridge.header.chrRamSize > 0 ? [cartridge.prg] : [cartridge.prg, cartridge.chr];
    const poke = (address: number, value: number): void => {
      machine.poke(address, value);
      this.noteWrite(address, value);
    };
    const pokeOam = (address: number, value: number): void => {
      machine.catchUp();
      ppu.oam.bytes[address] = value;
    };
    this.spaces = [
      { name: 'cpu', size: 0x10000, peek: machine.peek.bind(machine), poke },
      { name: 'ppu', size: 0x4000, peek: machine.peekPpu.bind(machine), poke: machine.pokePpu.bind(machine) },
      { name: 'oam', size: 0x100, peek: (address) => ppu.oam.bytes[address], poke: pokeOam },
    ];
    this.registers = [
      ...(['a', 'x', 'y', 'p', 's'] as const).map((name) => fieldRegister(cpu, name, 8)),
      fieldRegister(cpu, 'pc', 16),
      ...flagRegisters(fieldRegister(cpu, 'p', 8), { n: 7, v: 6, d: 3, i: 2, z: 1, c: 0 }),
    ];
  }

  get time(): number {
    return this.machine.cycles;
  }

  get frames(): number {
    return this.machine.frames;
  }

  get beam(): Beam {
    return this.machine.beam;
  }

  get pc(): number {
    return this.machine.cpu.pc;
  }

  set pc(address: number) {
    this.machine.cpu.pc = address;
  }

  get sp(): number {
    return 0x100 | this.machine.cpu.s;
  }

  get status(): string | undefined {
    const { jammed, interruptIsNext } = this.machine.cpu;
    return jammed ? 'jammed' : interruptIsNext ? 'interrupt next' : undefined;
  }

  step(): StepKind {
    const step = this.machine.step();
    if (step === Step.Instruction) return StepKind.Instruction;
    return step === Step.Interrupt ? StepKind.Interrupt : StepKind.Sleep;
  }

  wake(): void {
    this.machine.cpu.jammed = false;
  }

  /** RTS adds one to the address that it pulls. */
  call(address: number): void {
    const { cpu } = this.machine;
    const last = (cpu.pc - 1) & 0xffff;
    this.wake();
    for (const byte of [highByte(last), lowByte(last)]) {
      this.machine.poke(this.sp, byte);
      cpu.s = (cpu.s - 1) & 0xff;
    }
    cpu.pc = address;
  }

  isCall(opcode: number): boolean {
    return opcode === JSR || opcode === BRK;
  }

  interruptName(): string {
    return this.lastRead === NMI_VECTOR_HIGH ? 'NMI' : 'IRQ';
  }

  /** In banks of 8 KiB, the smallest that a supported mapper switches. A board that cannot switch has none. */
  bankAt(address: number): number {
    const { prg, prgWindows } = this.machine.cartridge;
    return address < 0x8000 || prg.length <= 0x8000 ? 0 : prgWindows[(address >> 13) & 3] >> 13;
  }

  disassemble(address: number, label: Labeller): Disassembly {
    return disassemble(this.spaces[0].peek, address, label);
  }

  disassembleNext(label: Labeller): string {
    return this.disassemble(this.pc, label).text;
  }

  sampleSignals(): number[] {
    const { line, dot } = this.beam;
    const { ppu, apu, cartridge, cpu } = this.machine;
    const wires = [ppu.nmi, apu.irq || cartridge.irq, cpu.p & Flag.I, ppu.status & 0x80, ppu.status & 0x40];
    return [...wires.map((wire) => (wire ? 1 : 0)), line, this.modeAt(dot)];
  }

  modeAt(dot: number): number {
    const { line, mask } = this.machine.ppu;
    if (line >= Line.VerticalBlank && line < Line.PreRender) return PpuMode.VBlank;
    if (line === Line.PostRender || !(mask & (Mask.Background | Mask.Sprites))) return PpuMode.NotRendering;
    if (dot > 256 && dot <= 320) return PpuMode.SpriteFetch;
    return dot > 320 || line === Line.PreRender ? PpuMode.Prefetch : PpuMode.Drawing;
  }

  registerAt(address: number): number | undefined {
    if (address >> 13 === 1) return address & 0x2007;
    return address >= 0x8000 || (address >= 0x4000 && address < 0x4018) ? address : undefined;
  }

  private noteWrite(address: number, value: number): void {
    if (address >= 0x4000 && address < 0x4018) this.machine.lastWritten[address - 0x4000] = value;
  }

  private watch(bus: Bus, listener: CycleListener, read: Access, write: Access): Bus {
    return {
      read: (address) => {
        const value = bus.read((this.lastRead = address));
        listener(read, address, value);
        return value;
      },
      write: (address, value) => {
        bus.write(address, value);
        this.noteWrite(address, value);
        listener(write, address, value);
      },
    };
  }
}
