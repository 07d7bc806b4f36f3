import { formatCount } from '../core/text.js';
import type { Field, Row, TraceView, TraceDescription } from '../core/facets/trace.js';
import { StepKind } from '../core/machine.js';
import type { LineMap } from './line-map.js';
import type { Moment, Origin, Signal, Step, Store } from './recorder.js';
import type { FieldDifference, OriginEvent, PastStep, ValueOrigin } from './result.js';
import { byteText, groupOf, valueText, wordText } from '../core/facets/trace-rows.js';

/** Puts what the recorder saw into words, with the log's line numbers. */
export class Narrator {
  constructor(
    private readonly description: TraceDescription,
    private readonly view: TraceView,
    private readonly lineMap: LineMap,
    /** The line that differs. Nothing that is told happened after it. */
    private readonly lastLine: number,
  ) {}

  /** The fields of `mask` in Gameboy Doctor's manner. */
  state(row: Row, mask: number): string {
    const { fields } = this.description;
    let text = '';
    fields.forEach((field, index) => {
      if (!(mask & (1 << index))) return;
      const continues = field.group && fields[index - 1].group === field.group && mask & (1 << (index - 1));
      text += (continues ? ',' : ` ${groupOf(field)}:`) + valueText(field, row[index]);
    });
    return text.trim();
  }

  name({ kind, row, target = 0 }: Step): string {
    if (kind === StepKind.Instruction) return this.description.disassemble(row).text;
    if (kind === StepKind.Sleep) return '(asleep)';
    return `(${this.view.interruptAt(target)?.name ?? 'cancelled'} interrupt)`;
  }

  pastStep(step: Step, mask: number, logged: boolean): PastStep {
    const line = logged ? this.lineMap.lineOf(step.step) : undefined;
    return {
      line,
      pc: step.row[this.description.pc],
      instruction: this.name(step),
      state: this.state(step.row, mask),
    };
  }

  /** `` `add a, b` at $C000 `` */
  mention(step: Step): string {
    const place = `$${wordText(step.row[this.description.pc])}`;
    return step.kind === StepKind.Instruction
      ? `\`${this.name(step)}\` at ${place}`
      : `the dispatch at ${place}`;
  }

  /** `bits` limits the signals to those that matter. */
  origin({ address, value, source, store, lost, signals }: Origin, bits: number): ValueOrigin {
    const events = signals.filter(({ mask }) => mask & bits).map((signal) => this.signal(signal));
    if (store && signals.length === 0)
      events.push(this.store(store, source.kind === 'memory' ? 'set' : source.kind));
    if (lost) events.push(this.store(lost, 'lost'));
    const unset = source.kind === 'memory' && !store;
    const caveat = unset ? '. The program has not written it, so this is its value at the start' : '';
    return {
      address,
      value,
      text: `$${wordText(address)} gave $${byteText(value)}: ${source.text}${caveat}.`,
      events,
    };
  }

  signal(signal: Signal): OriginEvent {
    const { during, text } = signal;
    const cause = during.kind === StepKind.Sleep ? 'while the CPU slept' : `during ${this.mention(during)}`;
    return this.event('peripheral', signal, `${text}, ${cause}`, during);
  }

  private store(store: Store, effect: 'set' | 'lost' | 'rom' | 'device'): OriginEvent {
    const { by, address, value } = store;
    const [byte, place] = [`$${byteText(value)}`, `$${wordText(address)}`];
    if (typeof by === 'string') return this.event('dma', store, `${by} copied ${byte} to ${place}`);
    const ending = {
      set: '',
      device: '',
      rom: ', the last write to the mapper',
      lost: ', but the write did not get through',
    };
    const text = `${this.mention(by)} wrote ${byte} to ${place}${ending[effect]}`;
    return this.event(by.kind === StepKind.Interrupt ? 'dispatch' : 'instruction', store, text, by);
  }

  private event(by: OriginEvent['by'], { step, cycle }: Moment, what: string, during?: Step): OriginEvent {
    const mapped = this.lineMap.lineOf(step);
    const line = mapped && Math.min(mapped, this.lastLine - 1);
    const time = `${this.description.system.cycleName} ${formatCount(cycle)}`;
    const text = `${line ? `line ${line}, ${time}` : time}: ${what}`;
    return { by, line, cycle, pc: during?.row[this.description.pc], text };
  }
}

export function fieldDifference(field: Field, expected: number, found: number): FieldDifference {
  const { name, digits, flags: names } = field;
  const spell = (value: number): string => (digits ? '$' : '') + valueText(field, value);
  if (Number.isNaN(found)) {
    return {
      name,
      expected,
      found: null,
      text: `${name} is missing or unreadable and should be ${spell(expected)}`,
    };
  }
  const text = `${name} is ${spell(found)} and should be ${spell(expected)}`;
  if (digits && found >= 16 ** digits)
    return { name, expected, found, text: `${text}: it has outgrown its ${4 * digits} bits` };
  if (!names) return { name, expected, found, text };
  const wrong = [...names.padEnd(8, '-')]
    .map((flag, index) => ({ flag: flag === '-' ? `bit ${7 - index}` : flag, bit: 0x80 >> index }))
    .filter(({ bit }) => (expected ^ found) & bit);
  const changes = wrong.map(({ flag, bit }) => `${flag} should be ${expected & bit ? 'set' : 'clear'}`);
  const flags = wrong.map(({ flag }) => flag);
  return { name, expected, found, flags, text: flags.length > 0 ? `${text}: ${changes.join(', ')}` : text };
}
