import { blamingFile } from '../files/errors.js';
import { InputError } from '../core/input-error.js';
import { counted, formatCount, oneLine } from '../core/text.js';
import { Comparison, type Failure, keep } from './comparison.js';
import type { LoggedLine } from './reading.js';
import { Choices, type Detected } from '../core/facets/trace-conventions.js';
import type { Row, StartOptions, TraceDescription, Setup } from '../core/facets/trace.js';
import { Investigation } from './investigation.js';
import { LineReader } from './log/lines.js';
import type { DiffResult, End, Drift, Difference } from './result.js';
import { differing, fieldsIn, groupOf, maskOf, steadyFieldsOf, newRow } from '../core/facets/trace-rows.js';
import { descriptionOf } from '../consoles/facets/trace.js';
import { StateReader } from './log/states.js';
import { LayoutError } from './log/layout.js';
import { Follower } from './follower.js';
import { Pursuit } from './drift/pursuit.js';
import type { Machine } from '../core/machine.js';

/** A file with no state this far in is not a log. */
const LONGEST_PREAMBLE = 100_000;
const FOLLOW_SECONDS = 60;
const OUTPUT_LENGTH = 200;
const LONGEST_QUOTE = 300;

export interface DiffOptions extends StartOptions {
  /** What errors call the two inputs. */
  readonly romName?: string;
  readonly logName?: string;
  /** Conventions to fix instead of detecting, such as `{ ly: 'real' }`. */
  readonly conventions?: Readonly<Record<string, string | undefined>>;
  /** The names of fields to leave out of the comparison. */
  readonly ignore?: readonly string[];
  /** How many preceding instructions to give. Default: 8. */
  readonly context?: number;
  /** For how many emulated seconds to follow the log past a difference in timing. Default: 60. */
  readonly follow?: number;
}

/** Runs the reference beside an emulator's log, which is read once and never held, to the first difference. */
export async function diffLog(
  rom: Uint8Array,
  log: AsyncIterable<Uint8Array>,
  options: DiffOptions = {},
): Promise<DiffResult> {
  const diff = new LogDiff(descriptionOf(rom, options), rom, options);
  await diff.reader.read(log, (bytes, start, end, terminated) => diff.take(bytes, start, end, terminated));
  return diff.result();
}

/** The line being read. Its text is made only when asked for. */
class CurrentLine implements LoggedLine {
  mask = 0;
  line = 0;
  bytes: Buffer = Buffer.alloc(0);
  start = 0;
  end = 0;
  terminated = true;

  constructor(public row: Row) {}

  get text(): string {
    return quote(this.bytes, this.start, this.end);
  }
}

class LogDiff {
  readonly reader: LineReader;
  private readonly states: StateReader;
  private readonly current: CurrentLine;
  private readonly choices: Choices;
  private readonly wanted: number;
  private readonly name: string;
  private setup!: Setup;
  private comparison: Comparison<Follower> | undefined = undefined;
  private pursuit: Pursuit | undefined = undefined;
  private failure: Failure | undefined = undefined;
  private compared = 0;
  private firstText: string | undefined = undefined;
  private firstBootLine: LoggedLine | undefined = undefined;
  private bootLines = 0;
  private textLines = 0;
  private cutShort = false;
  private isDone = false;

  constructor(
    private readonly description: TraceDescription,
    private readonly rom: Uint8Array,
    private readonly options: DiffOptions,
  ) {
    this.name = options.logName ?? 'log';
    this.reader = new LineReader(this.name);
    this.states = new StateReader(description);
    this.current = new CurrentLine(newRow(description));
    this.choices = Choices.pinned(description.conventions, options.conventions ?? {});
    this.wanted = wantedFields(description, options.ignore ?? []);
    // A bad ROM is reported before any of the log is waited for.
    blamingFile(options.romName ?? 'ROM', () => description.prepare(rom, options).open(this.choices.copy()));
  }

  take(bytes: Buffer, start: number, end: number, terminated: boolean): boolean {
    const { current } = this;
    current.bytes = bytes;
    current.start = start;
    current.end = end;
    current.terminated = terminated;
    try {
      return this.states.read(bytes, start, end, this.takeState) ? !this.isDone : this.skip(current.text);
    } catch (error) {
      if (!(error instanceof LayoutError)) throw error;
      throw new InputError(`${this.name}: line ${this.reader.line}: ${error.message}`);
    }
  }

  private readonly takeState = (): boolean => {
    const { current } = this;
    const { parser } = this.states;
    if (!current.terminated && parser.incomplete) return (this.cutShort = true);
    current.row = parser.row;
    current.mask = parser.mask & this.wanted;
    current.line = this.reader.line;
    this.compared |= current.mask;
    if (this.pursuit) this.isDone = !this.pursuit.take(current);
    else {
      this.failure = this.comparison ? this.comparison.take(current) : this.begin();
      if (this.failure) this.isDone = !this.pursue(this.failure);
    }
    return !this.isDone;
  };

  result(): DiffResult {
    const { comparison, description, current } = this;
    if (!comparison) throw new InputError(`${this.name}: ${this.whyNothingCompared()}`);
    const failure = this.failure ?? comparison.finish(current);
    const { choices, view } = failure?.follower ?? comparison.best;
    const common = {
      match: !failure,
      line: (failure?.logged ?? current).line,
      matched: (failure ?? comparison).matched,
      model: view.machine.model,
      compared: [...new Set(fieldsIn(description.fields, this.compared).map(groupOf))],
      unused: this.states.unused,
      conventions: [...this.setup.detected, ...choices.describe(), ...this.spelling()],
      warnings: view.machine.warnings,
    };
    if (!failure) return { ...common, end: this.end(comparison) };
    const { pursuit } = this;
    return {
      ...common,
      difference: this.investigate(failure),
      ...(pursuit?.isDrift && { drift: this.drift(pursuit) }),
    };
  }

  private investigate(failure: Failure): Difference {
    return new Investigation(this.description, failure, this.options.context ?? 8).run();
  }

  /** Tries to go on past the first difference, from which the comparison may have read on a little. */
  private pursue(failure: Failure): boolean {
    const { follow = FOLLOW_SECONDS } = this.options;
    const lines = this.comparison?.recent.filter(({ line }) => line >= failure.logged.line) ?? [];
    // After a wrong start inside a boot ROM, the lines between are gone.
    if (follow === 0 || !failure.follower.view.steer || lines.at(-1)?.line !== this.current.line)
      return false;
    const pursuit = (this.pursuit = new Pursuit(this.description, this.setup, failure, this.choices, follow));
    return lines.every((line) => pursuit.take(line));
  }

  private drift({ comparison, failure, line, finished, stopped }: Pursuit): Drift {
    const { tally, steering, view, row } = failure?.follower ?? comparison.best;
    const summary = tally.describe(steering, this.description.system.cycleName);
    if (failure)
      return {
        ...summary,
        line: failure.logged.line,
        matched: failure.matched,
        difference: this.investigate(failure),
      };
    const end = { pc: row[this.description.pc], finished, ...progressOf(view.machine) };
    return { ...summary, line, matched: comparison.matched, end, ...(stopped && { stopped }) };
  }

  private skip(text: string): boolean {
    // Lines that a layout takes in, such as a heading, are no stray text.
    if (text !== '' && !this.states.layouts[0]?.owns?.(text)) {
      this.textLines++;
      this.firstText ??= text;
    }
    return this.compared !== 0 || this.reader.line < LONGEST_PREAMBLE;
  }

  /** Passes over a boot ROM that the reference does not have, and starts the reference to suit the first line. */
  private begin(): Failure | undefined {
    const { description, current, options } = this;
    const { parser } = this.states;
    const { boot } = description;
    const pc = current.row[description.pc];
    let first: LoggedLine = current;
    if (boot && !options.bootRom && options.entry === undefined) {
      if (boot.contains(pc) && (this.firstBootLine || pc < boot.handOff)) {
        this.firstBootLine ??= keep(current);
        this.bootLines++;
        return undefined;
      }
      // What does not end at the cartridge's entry was no boot ROM, but a wrong start.
      if (this.firstBootLine && pc !== boot.handOff) [first, this.bootLines] = [this.firstBootLine, 0];
    }
    const { row, mask } = first;
    const line = { row, mask, afterBootRom: this.bootLines > 0, flagsAsLetters: parser.flagsAsLetters };
    this.comparison = blamingFile(options.romName ?? 'ROM', () => {
      this.setup = description.prepare(this.rom, options, line);
      return new Comparison(description, new Follower(description, this.setup, this.choices.copy()));
    });
    return this.comparison.take(first);
  }

  private whyNothingCompared(): string {
    if (this.bootLines > 0) {
      return `the log ends inside the boot ROM, after ${counted(this.bootLines, 'line')}; give --boot-rom to compare that part`;
    }
    if (this.firstText === undefined)
      return this.states.layouts.length > 0
        ? `no line holds a CPU state such as "${this.description.sampleLine}"`
        : 'the log is empty';
    const where =
      this.reader.line < LONGEST_PREAMBLE ? '' : ` among the first ${formatCount(LONGEST_PREAMBLE)}`;
    const start = this.firstText.slice(0, 60);
    return `no line${where} holds a CPU state such as "${this.description.sampleLine}"; it starts "${start}"`;
  }

  private spelling(): Detected[] {
    const { bootLines, textLines } = this;
    const found: [unknown, string, string | number, string][] = [
      [bootLines, 'boot-rom', bootLines, `${counted(bootLines, 'line')} of boot ROM skipped, not compared`],
      [this.states.parser.flagsAsLetters, 'flags', 'letters', 'flags are written as letters'],
      ...this.states.layouts.map(({ name, text }): [true, string, string, string] => [
        true,
        'layout',
        name,
        text,
      ]),
      ...this.reader.wrappings.map((name): [true, string, string, string] => [
        true,
        'encoding',
        name,
        `read as ${name}`,
      ]),
      [textLines, 'other-text', textLines, `${counted(textLines, 'line')} of other text skipped`],
      [this.cutShort, 'last-line', 'cut', 'the last line is cut short, and was not compared'],
    ];
    return found
      .filter(([applies]) => applies)
      .map(([, name, value, text]) => ({ name, value: String(value), text }));
  }

  private end({ best }: Comparison<Follower>): End {
    const { walker, hung } = best;
    const progress = progressOf(walker.view.machine);
    const last = walker.row.slice();
    const steady = steadyFieldsOf(this.description);
    const finished =
      hung ||
      !walker.advance() ||
      (differing(last, walker.row, steady) === 0 && !walker.view.machine.interruptible);
    return { pc: last[this.description.pc], finished, ...progress };
  }
}

function progressOf(machine: Machine): Pick<End, 'cycles' | 'seconds' | 'output'> {
  const output = String.fromCharCode(...(machine.takeSerial?.() ?? []).slice(-OUTPUT_LENGTH));
  return { cycles: machine.cycles, seconds: machine.seconds, output };
}

function quote(bytes: Buffer, start: number, end: number): string {
  return oneLine(bytes.toString('utf8', start, Math.min(end, start + LONGEST_QUOTE)).trim());
}

function wantedFields({ fields, pc }: TraceDescription, ignore: readonly string[]): number {
  const names = ignore.flatMap((list) => list.split(',')).map((name) => name.trim().toUpperCase());
  const known = [...new Set(fields.filter((_, index) => index !== pc).map(groupOf))];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new InputError(`cannot ignore "${unknown}": choose from ${known.join(', ')}`);
  return maskOf(fields, (field) => !names.includes(groupOf(field)));
}
