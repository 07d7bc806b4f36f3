import { highByte, lowByte } from '../../../model/bits.js';
import type { Disassembly } from '../../../model/index.js';
import type { Bus } from '../../../model/mos6502/bus.js';
import { type Mos6502, Step } from '../../../model/mos6502/cpu.js';
import { disassemble } from '../../../model/mos6502/disassembler.js';
import {
  Access,
  type Labeller,
  type Observer,
  type Register,
  registersOf,
  type Space,
  StepKind,
} from '../../core/machine.js';
import { MOS_6502 } from './mos6502.js';

const NMI_VECTOR_HIGH = 0xfffb;
const BRK = 0x00;
const JSR = 0x20;

/** The part of a `Machine` that is the same wherever the CPU is a 6502. */
export abstract class Mos6502Processor {
  abstract readonly spaces: readonly Space[];
  readonly registers: readonly Register[];
  readonly cycleTime = 1;
  private lastRead = 0;

  constructor(readonly cpu: Mos6502) {
    this.registers = registersOf(cpu, MOS_6502);
  }

  abstract get cycles(): number;

  get time(): number {
    return this.cycles;
  }

  get pc(): number {
    return this.cpu.pc;
  }

  set pc(address: number) {
    this.cpu.pc = address;
  }

  get sp(): number {
    return 0x100 | this.cpu.s;
  }

  get status(): string | undefined {
    const { jammed, interruptIsNext } = this.cpu;
    return jammed ? 'jammed' : interruptIsNext ? 'interrupt next' : undefined;
  }

  step(): StepKind {
    const step = this.cpu.step();
    if (step === Step.Instruction) return StepKind.Instruction;
    return step === Step.Interrupt ? StepKind.Interrupt : StepKind.Sleep;
  }

  wake(): void {
    this.cpu.jammed = false;
  }

  /** RTS adds one to the address that it pulls. */
  call(address: number): void {
    const { cpu } = this;
    const last = (cpu.pc - 1) & 0xffff;
    this.wake();
    for (const byte of [highByte(last), lowByte(last)]) {
      this.spaces[0].poke(this.sp, byte);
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

  disassemble(address: number, label: Labeller): Disassembly {
    return disassemble(this.spaces[0].peek, address, label);
  }

  disassembleNext(label: Labeller): string {
    return this.disassemble(this.pc, label).text;
  }

  observe(observer: Observer): void {
    this.cpu.bus = this.observed(this.cpu.bus, observer, Access.Read, Access.Write);
  }

  protected observed(bus: Bus, observer: Observer, read: Access, write: Access): Bus {
    return {
      read: (address) => {
        const value = bus.read((this.lastRead = address));
        observer.cycle(read, address, value);
        return value;
      },
      write(address, value) {
        bus.write(address, value);
        observer.cycle(write, address, value);
      },
    };
  }
}
