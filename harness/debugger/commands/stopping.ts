import { InputError } from '../../core/input-error.js';
import type { Breakpoint, Trigger } from '../breakpoints.js';
import { type Command, type Context, MAX_COUNT, splitAll, table } from './command.js';
import { describeBreakpoint } from './status.js';

function adder(names: string[], trigger: Trigger, summary: string): Command {
  return {
    names,
    usage: trigger === 'execute' ? '[PLACE] [if CONDITION]' : 'PLACE[..LAST] [if CONDITION]',
    summary,
    run({ session }, argument) {
      const [, range, condition] = /^(.*?)(?:(?:^|\s)if\b\s*(.*))?$/s.exec(argument) as string[];
      const [start, end] = range.split('..');
      const { address: first, bank } = session.expressions.place(
        start || (trigger === 'execute' ? `(${session.here})` : ''),
      );
      const last = end === undefined ? first : session.expressions.address(end);
      if (last < first) throw new InputError('the range ends before it starts');
      const point = session.breakpoints.add({ trigger, first, last, bank, condition });
      return [
        `${trigger === 'execute' ? 'Breakpoint' : 'Watchpoint'} ${point.id} ${describeBreakpoint(session, point)}`,
      ];
    },
  };
}

function chosen({ session: { breakpoints, expressions } }: Context, ids: string): Breakpoint[] {
  if (ids === '') return breakpoints.all;
  return splitAll(ids).map((id) => breakpoints.find(expressions.inRange(id, 1, MAX_COUNT, 'an id')));
}

function switcher(name: string, enabled: boolean): Command {
  return {
    names: [name],
    usage: '[ID...]',
    summary: `${name} these, or all`,
    run(context, ids) {
      for (const point of chosen(context, ids)) point.enabled = enabled;
      return [];
    },
  };
}

export const STOPPING: readonly Command[] = [
  adder(['break', 'b'], 'execute', 'stop before an instruction'),
  adder(['watch', 'w'], 'write', 'stop after a write'),
  adder(['rwatch'], 'read', 'stop after a read'),
  adder(['awatch'], 'access', 'stop after a read or write'),
  {
    names: ['breakpoints', 'bl'],
    usage: '',
    summary: 'list breakpoints and watchpoints',
    run({ session }) {
      const rows = session.breakpoints.all.map((point) => [
        String(point.id),
        describeBreakpoint(session, point),
        point.enabled ? '' : '(disabled)',
      ]);
      return rows.length > 0 ? table(rows) : ['There are no breakpoints.'];
    },
  },
  {
    names: ['delete'],
    usage: '[ID...]',
    summary: 'delete these, or all',
    run(context, ids) {
      context.session.breakpoints.remove(chosen(context, ids));
      return [];
    },
  },
  switcher('disable', false),
  switcher('enable', true),
];
