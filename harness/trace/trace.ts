import { blamingFile } from '../files/errors.js';
import { InputError } from '../core/input-error.js';
import { Choices } from '../core/facets/trace-conventions.js';
import { CycleLines } from './cycle-lines.js';
import type { Format, StartOptions, TraceView, TraceDescription } from '../core/facets/trace.js';
import { differing, newRow, steadyFieldsOf } from '../core/facets/trace-rows.js';
import { descriptionOf } from '../consoles/facets/trace.js';
import { Walker } from './walker.js';

const DEFAULT_SECONDS = 60;

export interface TraceOptions extends StartOptions {
  /** What errors call the ROM. */
  readonly romName?: string;
  readonly format?: string;
  /** The conventions to write in, such as `{ ly: 'fixed' }`. */
  readonly conventions?: Readonly<Record<string, string | undefined>>;
  readonly lines?: number;
  /** Emulated time. With neither limit the trace ends when the program does, or after a minute. */
  readonly seconds?: number;
}

/** A run of the reference, as lines of text that are made as they are asked for. */
export class Trace {
  /** The model, and anything else that a reader must know to reproduce the trace. */
  readonly conditions: readonly string[];
  readonly warnings: readonly string[];
  /** Why the lines ended, if no limit of the caller's ended them. */
  ending: string | undefined = undefined;
  private readonly description: TraceDescription;
  private readonly format: Format;
  private readonly choices: Choices;
  private readonly view: TraceView;

  constructor(
    rom: Uint8Array,
    private readonly options: TraceOptions = {},
  ) {
    const description = (this.description = descriptionOf(rom, options));
    const names = Object.keys(description.formats);
    const name = options.format ?? names[0];
    if (!names.includes(name))
      throw new InputError(`no format "${name}" for this ROM: choose from ${names.join(', ')}`);
    this.format = description.formats[name];
    const usual = this.format.conditions?.(rom);
    const given = Object.entries(options.conventions ?? {}).filter(([, value]) => value !== undefined);
    this.choices = Choices.pinned(description.conventions, {
      ...usual?.choices,
      ...Object.fromEntries(given),
    });
    const model = options.model ?? (options.bootRom ? undefined : usual?.model);
    this.view = blamingFile(options.romName ?? 'ROM', () =>
      description.prepare(rom, { ...options, model }).open(this.choices),
    );
    this.conditions = [
      `model ${this.view.machine.model}`,
      ...this.choices.describe().map(({ text }) => text),
    ];
    this.warnings = this.view.machine.warnings;
  }

  /** Can be read once. The lines have no line ends. */
  *lines(): Generator<string> {
    const { description, view, format } = this;
    const { lines = Infinity, seconds } = this.options;
    const unlimited = lines === Infinity && seconds === undefined;
    const end = unlimited ? DEFAULT_SECONDS : (seconds ?? Infinity);
    const steady = steadyFieldsOf(description);
    let previous = newRow(description);
    const byCycle = format.line ? undefined : new CycleLines(description, view);
    let text = '';
    const walker = new Walker(
      description,
      view,
      this.choices,
      byCycle ?? { beforeStep: (row) => (text = format.line?.(row, view.machine) ?? '') },
    );
    for (let count = 0; count < lines && view.machine.seconds < end;) {
      const running = walker.advance();
      for (const line of byCycle?.take() ?? (running ? [text] : [])) if (count++ < lines) yield line;
      if (!running) return void (this.ending = 'the CPU never runs another instruction');
      if (!unlimited) continue;
      if (!view.machine.interruptible && differing(previous, walker.row, steady) === 0) {
        return void (this.ending = 'the program loops on one instruction with interrupts off');
      }
      previous = walker.row.slice();
    }
    if (unlimited)
      this.ending = `${DEFAULT_SECONDS} emulated seconds have passed; --seconds sets another limit`;
  }

  /** The same lines in pieces of a size that suits a stream. */
  *chunks(): Generator<string> {
    let chunk = '';
    for (const line of this.lines()) {
      chunk += `${line}\n`;
      if (chunk.length < 1 << 16) continue;
      yield chunk;
      chunk = '';
    }
    if (chunk) yield chunk;
  }
}
