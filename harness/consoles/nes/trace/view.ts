import { Flag } from '../../../../model/mos6502/alu.js';
import { DOTS_PER_CYCLE, DOTS_PER_LINE, LINES_PER_FRAME } from '../../../../model/nes/clock.js';
import type { Nes } from '../../../../model/nes/machine.js';
import type { Choices, Convention } from '../../../core/facets/trace-conventions.js';
import type { InterruptSource, Row, Source, TraceView } from '../../../core/facets/trace.js';
import { override } from '../../../core/override.js';
import { At } from './fields.js';
import { isMemory, sourceOf } from './sources.js';
import { IRQ_VECTOR, NMI_VECTOR } from '../observe.js';
import type { StepKind } from '../../../core/machine.js';
import { NesMachine } from '../machine.js';
import { captureCpu } from '../../bare6502/trace/fields.js';
import { NesSteering } from './steering.js';

const DOTS_PER_FRAME = DOTS_PER_LINE * LINES_PER_FRAME;

export const DMA_CYCLES: Convention = {
  name: 'dma-cycles',
  cosmetic: true,
  values: {
    after: 'the cycles of OAM DMA are counted after the line that follows the write',
    before: 'the cycles of OAM DMA are counted with the write that starts it',
  },
};

export const PPU_ORDER: Convention = {
  name: 'ppu-order',
  cosmetic: true,
  values: { 'line-first': '', 'dot-first': 'PPU gives the dot before the line' },
};

export const LAST_LINE: Convention = {
  name: 'pre-render-line',
  cosmetic: true,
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

export class NesView implements TraceView {
  readonly machine: NesMachine;
  /** The cycles that OAM DMA took from the last step before its opcode fetch. */
  private stolen = 0;
  /** Where the PPU was at the last capture, in dots from the start of the frame. */
  private position = 0;

  constructor(
    private readonly nes: Nes,
    private readonly choices: Choices,
    private readonly spelling: Spelling,
  ) {
    this.machine = new NesMachine(nes);
    const { dma } = nes.bus;
    let started = false;
    override(dma, 'startOam', (startOam) => (page) => {
      started = true;
      startOam(page);
    });
    override(dma, 'run', (run) => (address) => {
      const { cycles } = nes;
      run(address);
      if (started) this.stolen = nes.cycles - cycles;
      started = false;
    });
  }

  capture(row: Row): void {
    const { nes, spelling } = this;
    const { ppu } = nes;
    captureCpu(this.machine, row, spelling.unusedFlags);
    row[At.Cycles] = nes.cycles + spelling.cycleShift;
    if (spelling.position === 'none') return;
    nes.catchUp();
    this.position = ppu.line * DOTS_PER_LINE + ppu.dot;
    this.writePosition(row);
  }

  step(row?: Row): StepKind {
    this.stolen = 0;
    const kind = this.machine.step();
    if (row) this.amend(row);
    return kind;
  }

  /** DMA halts the opcode fetch after the write, so it is a matter of taste which instruction it belongs to. */
  private amend(row: Row): void {
    const { hasCycles, position } = this.spelling;
    if (this.stolen === 0 || (!hasCycles && position === 'none') || this.choices.get(DMA_CYCLES) === 'after')
      return;
    row[At.Cycles] += this.stolen;
    this.position += this.stolen * DOTS_PER_CYCLE;
    if (position !== 'none') this.writePosition(row);
  }

  steer(): NesSteering {
    return new NesSteering(this.machine);
  }

  beam(): string {
    const { line, dot } = this.nes.beam;
    return `line:${String(line).padEnd(3)} dot:${String(dot).padEnd(3)}`;
  }

  source(address: number): Source {
    return sourceOf(this.nes, address);
  }

  lost(address: number, value: number): boolean {
    return isMemory(address) && this.nes.peek(address) !== value;
  }

  interruptAt(address: number): InterruptSource | undefined {
    const distance = (at: number): number =>
      (address - (this.nes.peek(at) | (this.nes.peek(at + 1) << 8))) & 0xffff;
    // A log may have run the handler's first instruction already.
    const [vector] = [NMI_VECTOR, IRQ_VECTOR]
      .filter((at) => distance(at) <= 3)
      .sort((a, b) => distance(a) - distance(b));
    return vector === undefined
      ? undefined
      : { name: vector === NMI_VECTOR ? 'NMI' : 'IRQ', address: vector, mask: 1 };
  }

  interruptState(): string {
    const { cpu, apu, cartridge } = this.nes;
    this.nes.catchUp();
    const irq = apu.irq || cartridge.irq ? 'asserted' : 'idle';
    return `I is ${cpu.p & Flag.I ? 'set' : 'clear'}, IRQ is ${irq} and NMI is ${this.machine.nmiEnabled ? 'enabled' : 'disabled'} (${this.beam().replace(/ +/g, ' ').trim()})`;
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
