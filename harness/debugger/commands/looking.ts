import { hex } from '../../../model/bits.js';
import { InputError } from '../../core/input-error.js';
import { recordFrameMap } from '../frame-map.js';
import { describeFields } from '../../core/facets/registers.js';
import { backtrace, disassembleAround, type ListingLine } from '../listing.js';
import { recordCycles, recordHistory } from '../recording.js';
import type { SignalInfo, SystemInfo } from '../../core/facets/debugger.js';
import { type Command, countOf, splitFirst, table } from './command.js';
import { describeAccess, describeMachine } from './status.js';

const MAX_LINES = 100_000;

export function formatSignal({ format }: SignalInfo, value: number, { modes }: SystemInfo): string {
  if (format === 'mode') return modes[value].name;
  return typeof format === 'number' ? hex(value, format) : String(value);
}

export function formatListing(lines: readonly ListingLine[], here: number): string[] {
  return lines.flatMap(({ address, label, bytes, text }) => [
    ...(label ? [`${label}:`] : []),
    `${address === here ? '=>' : '  '} $${hex(address, 4)}  ${bytes.padEnd(8)}  ${text}`,
  ]);
}

/** A failed `assert`, which is a failed check and not bad input. */
export class AssertionFailure extends InputError {}

export const LOOKING: readonly Command[] = [
  {
    names: ['registers', 'r', 'regs'],
    usage: '',
    summary: 'show the registers and the next instruction',
    run: ({ session }) => describeMachine(session),
  },
  {
    names: ['print', 'p'],
    usage: 'EXPRESSION',
    summary: 'work out an expression; [x] is the byte at x, {x} the word',
    run({ session }, text) {
      const value = session.expressions.value(text);
      const bits = value >>> 0;
      return [`${value}  $${hex(bits, bits > 0xff ? 4 : 2)}  %${bits.toString(2).padStart(8, '0')}`];
    },
  },
  {
    names: ['assert'],
    usage: 'EXPRESSION',
    summary: 'fail if it is 0; a script then ends with status 1',
    run({ session }, text) {
      if (session.expressions.value(text) === 0) throw new AssertionFailure(`assertion failed: ${text}`);
      return [];
    },
  },
  {
    names: ['disassemble', 'd', 'list', 'l'],
    usage: '[ADDRESS] [N]',
    summary: 'disassemble, by default around PC',
    run(context, argument) {
      const { session } = context;
      const [start, count] = splitFirst(argument);
      const { address, bank } = start ? session.expressions.place(start) : { address: session.here, bank: 0 };
      const mapped = session.machine.bankAt(address);
      if (bank !== 0 && bank !== mapped)
        throw new InputError(`${start} is in bank ${bank}, and bank ${mapped} is mapped there now`);
      return formatListing(
        disassembleAround(session, address, start ? 0 : 4, countOf(context, count, 10, MAX_LINES)),
        session.here,
      );
    },
  },
  {
    names: ['backtrace', 'bt'],
    usage: '',
    summary: 'show the calls and interrupts that have not returned',
    run: ({ session }) =>
      backtrace(session).map(
        ({ place, interrupt }, index) =>
          `#${index}  ${place}${interrupt ? `  [interrupted: ${interrupt}]` : ''}`,
      ),
  },
  {
    names: ['history', 'h'],
    usage: '[N]',
    summary: 'show the last instructions, with the registers before each',
    run(context, count) {
      const { session } = context;
      const steps = recordHistory(session, countOf(context, count, 10, MAX_LINES));
      if (steps.length === 0) return ['No instruction has run lately.'];
      return table(
        steps.map(({ time, pc, bank, text, registers }) => [
          String(time),
          session.describe(pc, bank),
          text,
          registers,
        ]),
      );
    },
  },
  {
    names: ['bus'],
    usage: '[N]',
    summary: 'show the last bus cycles and the signals on each',
    run(context, count) {
      const { info } = context.session;
      const cycles = recordCycles(context.session, countOf(context, count, 12, MAX_LINES), 0);
      return table([
        ['TIME', 'INSTRUCTION', 'BUS', 'DOT', ...info.signals.map(({ name }) => name)],
        ...cycles.map((cycle, index) => [
          String(cycle.time),
          cycle.step === cycles[index - 1]?.step ? '' : cycle.step.text,
          describeAccess(cycle),
          String(cycle.beam?.dot ?? '-'),
          ...info.signals.map((signal, row) => formatSignal(signal, cycle.signals[row], info)),
        ]),
      ]);
    },
  },
  {
    names: ['events'],
    usage: '',
    summary: "show the last frame's register writes and interrupts, by line and dot",
    run: ({ session }) =>
      table([
        ['TIME', 'LINE', 'DOT', 'EVENT', 'AT'],
        ...recordFrameMap(session).events.map(({ time, beam, name, value, pc }) => [
          ...[time, beam?.line ?? '-', beam?.dot ?? '-'].map(String),
          value === undefined ? `${name} interrupt` : `${name} = $${hex(value)}`,
          session.describe(pc),
        ]),
      ]),
  },
  {
    names: ['io'],
    usage: '[NAME]',
    summary: 'decode the I/O registers, or those whose name or group starts so',
    run({ session: { info, inspector } }, prefix) {
      const wanted = info.ioRegisters.filter(({ name, group }) =>
        [name, group].some((each) => each.toLowerCase().startsWith(prefix.toLowerCase())),
      );
      if (prefix && wanted.length === 0)
        throw new InputError(`no I/O register or group starts with "${prefix}"`);
      const rows = wanted.flatMap(({ name, address, layout }) => {
        const value = inspector.io(address);
        if (value === undefined) return prefix ? [[`$${hex(address, 4)}`, name, '-']] : [];
        return [[`$${hex(address, 4)}`, name, `$${hex(value)}`, describeFields(layout, value)]];
      });
      return [...table(rows), ...(prefix ? [] : table(inspector.internals()))];
    },
  },
  {
    names: ['cartridge', 'header'],
    usage: '',
    summary: "show the cartridge's header and its mapper's state",
    run: ({ session: { machine, inspector } }) =>
      table([...inspector.cartridge(), ...machine.warnings.map((warning) => ['Warning', warning])]),
  },
  {
    names: ['labels'],
    usage: '[TEXT]',
    summary: 'list the labels, or those that contain the text',
    run({ session: { symbols } }, text) {
      const labels = symbols.labels.filter(({ name }) => name.toLowerCase().includes(text.toLowerCase()));
      return labels.length > 0
        ? labels.map(({ bank, address, name }) => `${hex(bank)}:${hex(address, 4)} ${name}`)
        : ['No labels.'];
    },
  },
];
