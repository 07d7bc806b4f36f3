import { Flag } from '../../../../model/mos6502/alu.js';
import { Step } from '../../../../model/mos6502/cpu.js';
import {
  CYCLES_PER_SECOND,
  DOTS_PER_CYCLE,
  DOTS_PER_LINE,
  LINES_PER_FRAME,
} from '../../../../model/nes/clock.js';
import type { Nes } from '../../../../model/nes/machine.js';
import type { Choices, Convention } from '../../../core/facets/trace-conventions.js';
import {
  type InterruptSource,
  type Observer,
  type Row,
  type Source,
  StepKind,
  type Subject,
} from '../../../core/facets/trace.js';
import { override } from '../../../core/override.js';
import { At } from './fields.js';
import { cellOf, isMemory, sourceOf } from './sources.js';
import { IRQ_VECTOR, NMI_VECTOR, watchNes } from './watch.js';

const DOTS_PER_FRAME = DOTS_PER_LINE * LINES_PER_FRAME;

export const DMA_CYCLES: Convention = {
  name: 'dma-cycles',
  values: {
    after: 'the cycles of OAM DMA are counted after the line that follows the write',
    before: 'the cycles of OAM DMA are counted with the write that starts it',
  },
};

export const PPU_ORDER: Convention = {
  name: 'ppu-order',
  values: { 'line-first': '', 'dot-first': 'PPU gives the dot before the line' },
};

export const LAST_LINE: Convention = {
  name: 'pre-render-line',
  values: { last: '', negative: 'the pre-render line is numbered -1' },
};

/** How a log spells what the CPU's registers do not settle. */
export interface Spelling {
  /** Bits 4 and 5 of P, which have no flip-flops. */
  readonly unusedFlags: number;
  /** Added to the cycle count, and to the PPU's position in dots. */
  readonly cycleShift: number;
  readonly dotShift: number;
  readonly hasCycles: boolean;
  /** `pair` is `PPU:line,dot`. `split` is the older `CYC:dot SL:line`. */
  readonly position: 'none' | 'pair' | 'split';
}

export class NesSubject implements Subject {
  readonly model = 'nes';
  readonly output = '';
  /** The cycles that OAM DMA took from the last step before its opcode fetch. */
  private stolen = 0;
  /** Where the PPU was at the last capture, in dots from the start of the frame. */
  private position = 0;

  constructor(
    private readonly machine: Nes,
    private readonly choices: Choices,
    private readonly spelling: Spelling,
  ) {
    const { dma } = machine.bus;
    let started = false;
    override(dma, 'startOam', (startOam) => (page) => {
      started = true;
      startOam(page);
    });
    override(dma, 'run', (run) => (address) => {
      const { cycles } = machine;
      run(address);
      if (started) this.stolen = machine.cycles - cycles;
      started = false;
    });
  }

  get warnings(): readonly string[] {
    return this.machine.warnings;
  }

  get cycles(): number {
    return this.machine.cycles;
  }

  get seconds(): number {
    return this.machine.cycles / CYCLES_PER_SECOND;
  }

  get interruptible(): boolean {
    return !(this.machine.cpu.p & Flag.I) || this.nmiEnabled;
  }

  capture(row: Row): void {
    const { machine, spelling } = this;
    const { cpu, ppu } = machine;
    row[At.Pc] = cpu.pc;
    for (let offset = 0; offset < 3; offset++) row[At.Code + offset] = machine.peek(cpu.pc + offset);
    row[At.A] = cpu.a;
    row[At.X] = cpu.x;
    row[At.Y] = cpu.y;
    row[At.P] = (cpu.p & ~(Flag.B | Flag.Unused)) | spelling.unusedFlags;
    row[At.Sp] = cpu.s;
    row[At.Cycles] = machine.cycles + spelling.cycleShift;
    if (spelling.position === 'none') return;
    machine.catchUp();
    this.position = ppu.line * DOTS_PER_LINE + ppu.dot;
    this.writePosition(row);
  }

  step(): StepKind {
    this.stolen = 0;
    const step = this.machine.step();
    if (step === Step.Instruction) return StepKind.Instruction;
    return step === Step.Interrupt ? StepKind.Interrupt : StepKind.Sleep;
  }

  /** DMA halts the opcode fetch after the write, so it is a matter of taste which instruction it belongs to. */
  amend(row: Row): void {
    const { hasCycles, position } = this.spelling;
    if (this.stolen === 0 || (!hasCycles && position === 'none') || this.choices.get(DMA_CYCLES) === 'after')
      return;
    row[At.Cycles] += this.stolen;
    this.position += this.stolen * DOTS_PER_CYCLE;
    if (position !== 'none') this.writePosition(row);
  }

  peek(address: number): number {
    return this.machine.peek(address);
  }

  beam(): string {
    const { line, dot } = this.machine.beam;
    return `line:${String(line).padEnd(3)} dot:${String(dot).padEnd(3)}`;
  }

  watch(observer: Observer): void {
    watchNes(this.machine, observer);
  }

  cell(address: number): number {
    return cellOf(address);
  }

  source(address: number): Source {
    return sourceOf(this.machine, address);
  }

  lost(address: number, value: number): boolean {
    return isMemory(address) && this.peek(address) !== value;
  }

  interruptAt(address: number): InterruptSource | undefined {
    const vector = [NMI_VECTOR, IRQ_VECTOR].find(
      (at) => (this.peek(at) | (this.peek(at + 1) << 8)) === address,
    );
    return vector === undefined
      ? undefined
      : { name: vector === NMI_VECTOR ? 'NMI' : 'IRQ', address: vector, mask: 1 };
  }

  interruptState(): string {
    const { cpu, apu, cartridge } = this.machine;
    this.machine.catchUp();
    const irq = apu.irq || cartridge.irq ? 'asserted' : 'idle';
    return `I is ${cpu.p & Flag.I ? 'set' : 'clear'}, IRQ is ${irq} and NMI is ${this.nmiEnabled ? 'enabled' : 'disabled'} (${this.beam().replace(/ +/g, ' ').trim()})`;
  }

  private get nmiEnabled(): boolean {
    return (this.machine.ppu.control & 0x80) !== 0;
  }

  private writePosition(row: Row): void {
    const { choices, spelling } = this;
    const position = (this.position + spelling.dotShift + DOTS_PER_FRAME) % DOTS_PER_FRAME;
    const dot = position % DOTS_PER_LINE;
    let line = (position - dot) / DOTS_PER_LINE;
    if (line === LINES_PER_FRAME - 1 && choices.get(LAST_LINE) === 'negative') line = -1;
    if (spelling.position === 'split') {
      row[At.Cycles] = dot;
      row[At.Scanline] = line;
      return;
    }
    const swapped = choices.get(PPU_ORDER) === 'dot-first';
    row[At.Line] = swapped ? dot : line;
    row[At.Dot] = swapped ? line : dot;
  }
}
