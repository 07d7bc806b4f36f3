import type { Row, TraceView, TraceDescription } from '../core/facets/trace.js';
import { Access, type Observer, StepKind } from '../core/machine.js';
import { byteText, wordText } from '../core/facets/trace-rows.js';
import type { StepListener } from './walker.js';

/** In the order of `Access`. */
const ACCESS_NAMES = ['read', 'write', 'idle', 'sleep', 'dma-read', 'dma-write', 'idle'];

interface Line {
  readonly columns: string;
  readonly notes: string[];
}

/**
 * The `bus` format: a line for each cycle, with its number, its access, where the PPU is at its end, and
 * what began or changed in it. A sleep is one line.
 */
export class CycleLines implements Observer, StepListener {
  private lines: Line[] = [];
  private notes: string[] = [];
  /** The number of the next cycle to get a line. */
  private told: number;
  private row!: Row;
  /** The first read of the current step. */
  private fetch: Line | undefined = undefined;

  constructor(
    private readonly description: TraceDescription,
    private readonly view: TraceView,
  ) {
    this.told = view.machine.cycles;
    view.machine.observe(this);
  }

  /** The lines since the last call. */
  take(): string[] {
    this.tellSleep(this.view.machine.cycles);
    return this.lines.splice(0).map(({ columns, notes }) => `${columns}  ${notes.join('; ')}`.trimEnd());
  }

  beforeStep(row: Row): void {
    this.row = row;
    this.fetch = undefined;
  }

  afterStep(kind: StepKind): void {
    // What changed after the step's last access still belongs to that cycle.
    if (kind !== StepKind.Sleep) this.lines.at(-1)?.notes.push(...this.notes.splice(0));
    if (kind === StepKind.Interrupt) this.fetch?.notes.unshift('(interrupt dispatch)');
    else if (kind === StepKind.Instruction)
      this.fetch?.notes.unshift(this.description.disassemble(this.row).text);
  }

  cycle(access: Access, address: number, value: number): void {
    if (access === Access.Sleep) return;
    this.tellSleep(this.view.machine.cycles - 1);
    const name = ACCESS_NAMES[access];
    const driven = name !== 'idle' || address !== 0;
    const bus = `${driven ? wordText(address) : '----'} ${name === 'idle' ? '--' : byteText(value)}`;
    const line = this.add(`${name.padEnd(9)} ${bus}  ${this.view.beam()}`, 1);
    if (access === Access.Read) this.fetch ??= line;
  }

  copied(_from: number, address: number, value: number, by: string): void {
    this.notes.push(`${by} copies ${byteText(value)} to ${wordText(address)}`);
  }

  signal(_address: number, _mask: number, text: string): void {
    this.notes.push(text);
  }

  private tellSleep(until: number): void {
    if (until > this.told) this.add(`${'sleep'.padEnd(9)} for ${until - this.told}`, until - this.told);
  }

  private add(text: string, cycles: number): Line {
    const line = { columns: `${String(this.told).padStart(9)}  ${text}`, notes: this.notes };
    this.lines.push(line);
    this.notes = [];
    this.told += cycles;
    return line;
  }
}
