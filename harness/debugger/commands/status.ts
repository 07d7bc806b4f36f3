import { hex } from '../../../model/bits.js';
import type { Breakpoint } from '../breakpoints.js';
import type { Debugger } from '../debugger.js';
import type { Stop } from '../motion.js';
import { accessName, type Cycle, formatRegisters, recordCycles } from '../recording.js';
import { Access } from '../../core/machine.js';

const STOPS = {
  done: [],
  limit: ['Stopped at the frame limit.'],
  asleep: ['The CPU is still asleep.'],
  start: ['This is the start of the recorded history.'],
};

export function describeAccess({ access, fetch, address, data }: Cycle): string {
  const name = accessName({ access, fetch });
  return access === Access.Idle || access === Access.Sleep
    ? name
    : `${name} [$${hex(address, 4)}] = $${hex(data)}`;
}

export function describeBreakpoint(
  session: Debugger,
  { trigger, first, last, bank, condition }: Breakpoint,
): string {
  const name = session.info.ioRegisters.find(({ address }) => address === first)?.name;
  const place = name ? `$${hex(first, 4)} <${name}>` : session.describe(first, bank);
  return `${trigger === 'execute' ? 'at' : `on ${trigger} of`} ${place}${last > first ? `..$${hex(last, 4)}` : ''}${condition ? ` if ${condition}` : ''}`;
}

export function describeStop(session: Debugger, stop: Stop): string[] {
  if (typeof stop === 'string') return STOPS[stop];
  const { breakpoint, access } = stop;
  if (!access) return [`Breakpoint ${breakpoint.id} ${describeBreakpoint(session, breakpoint)}`];
  const name = session.label(access.address);
  const place = `$${hex(access.address, 4)}${name ? ` <${name}>` : ''}`;
  const deed = access.write ? `wrote $${hex(access.value)} to` : `read $${hex(access.value)} from`;
  return [`Watchpoint ${breakpoint.id}: ${access.dma ?? session.describe(access.pc)} ${deed} ${place}`];
}

/** The cycles that have run of an instruction that is under way. */
export function unfinishedCycles(session: Debugger): Cycle[] {
  const { timeline, machine } = session;
  const start = timeline.unfinished?.time;
  if (start === undefined) return [];
  return recordCycles(session, Math.ceil((timeline.time - start) / machine.cycleTime), 0).filter(
    ({ time }) => time > start,
  );
}

/** Where the machine is: the registers and the time, then the instruction. */
export function describeMachine(session: Debugger): string[] {
  const { machine, info, label } = session;
  const bits = machine.registers.filter((register) => register.bits === 1);
  const flags = bits
    .filter(({ name }) => name.length === 2)
    .map(({ name, get }) => (get() ? name[0].toUpperCase() : '-'));
  const latches = bits
    .filter(({ name }) => name.length > 2)
    .map(({ name, get }) => ` ${name.toUpperCase()}=${get()}`);
  const { beam, status } = machine;
  const picture = beam ? ` line ${beam.line} dot ${beam.dot}` : info.modes.length > 0 ? ' LCD off' : '';
  const when = `frame ${machine.frames}${picture}`;
  const cycles = unfinishedCycles(session);
  const last = cycles.at(-1);
  const instruction = last
    ? `${last.step.text}  ; after ${info.cycleName} ${cycles.length}: ${describeAccess(last)}`
    : machine.disassemble(machine.pc, label).text + (status ? `  ; ${status}` : '');
  return [
    `${formatRegisters(machine)} ${flags.join('')}${latches.join('')}  ${when}`,
    `=> ${session.describe(session.here)}  ${instruction}`,
  ];
}
