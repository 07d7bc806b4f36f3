import { InputError } from '../../core/input-error.js';
import {
  callAddress,
  execute,
  type Motion,
  run,
  runBack,
  step,
  stepBack,
  type Unit,
  UNITS,
} from '../motion.js';
import { frameTime } from '../../core/facets/debugger.js';
import { type Command, type Context, countOf, type Lines, splitFirst } from './command.js';
import { describeMachine, describeStop } from './status.js';

const MAX_FRAMES = 1_000_000;

function* report({ session }: Context, motion: Motion): Motion<Lines> {
  return [...describeStop(session, yield* motion), ...describeMachine(session)];
}

function unitAndCount(context: Context, argument: string): [Unit, number] {
  const [first, rest] = splitFirst(argument);
  const word = first
    .toLowerCase()
    .replace(/s$/, '')
    .replace(/^m-?cycle$/, 'cycle')
    .replace('scanline', 'line');
  const unit = UNITS.find((each) => each === word);
  if (!unit && /^[a-z]+$/i.test(first)) throw new InputError(`"${first}" is not one of ${UNITS.join(', ')}`);
  return [unit ?? 'instruction', countOf(context, unit ? rest : argument, 1)];
}

function stepper(names: string[], unit: Unit, summary: string): Command {
  return {
    names,
    usage: '[N]',
    summary,
    moves: true,
    run: (context, count) =>
      report(context, step(context.session, unit, countOf(context, count, 1), context.frameLimit)),
  };
}

export const RUNNING: readonly Command[] = [
  {
    names: ['continue', 'c', 'run'],
    usage: '[FRAMES]',
    summary: 'run to a breakpoint or watchpoint',
    moves: true,
    run: (context, frames) =>
      report(context, run(context.session, countOf(context, frames, context.frameLimit, MAX_FRAMES))),
  },
  {
    names: ['until', 'u'],
    usage: 'PLACE',
    summary: 'run to an address',
    moves: true,
    run: (context, place) =>
      report(context, run(context.session, context.frameLimit, context.session.expressions.place(place))),
  },
  {
    names: ['step', 's'],
    usage: '[UNIT] [N]',
    summary: `step by ${UNITS.join(', ')}`,
    moves: true,
    run: (context, argument) =>
      report(context, step(context.session, ...unitAndCount(context, argument), context.frameLimit)),
  },
  stepper(['cycle', 'm'], 'cycle', 'step by bus cycle, into the middle of instructions'),
  stepper(['next', 'n', 'over'], 'over', 'step over calls and interrupts'),
  stepper(['finish', 'out'], 'out', 'run until the current call or interrupt returns'),
  stepper(['line', 'scanline'], 'line', 'run to the start of the next scanline'),
  stepper(['frame', 'f'], 'frame', 'run to the start of the next frame'),
  {
    names: ['back', 'bs'],
    usage: '[UNIT] [N]',
    summary: 'step backwards',
    moves: true,
    run: (context, argument) =>
      report(context, stepBack(context.session, ...unitAndCount(context, argument))),
  },
  {
    names: ['reverse', 'rc'],
    usage: '',
    summary: 'run backwards to a breakpoint or watchpoint',
    moves: true,
    run: (context) => report(context, runBack(context.session)),
  },
  {
    names: ['seek'],
    usage: 'TIME',
    summary: 'go to a time, as "bus" and "history" print it',
    moves: true,
    *run({ session, frameLimit }, text) {
      const { timeline, info } = session;
      if (!/^\d{1,15}$/.test(text))
        throw new InputError(`a time is a whole number of ${info.timeUnit}, not "${text}"`);
      if (Number(text) > timeline.time + frameLimit * frameTime(info))
        throw new InputError(`${text} is more than ${frameLimit} frames ahead; raise --frames`);
      const stride = Math.ceil(info.timePerSecond / 10);
      for (; timeline.time + stride < Number(text); yield) {
        timeline.seek(timeline.time + stride);
        timeline.finishStep();
      }
      timeline.seek(Number(text));
      return describeMachine(session);
    },
  },
  {
    names: ['call'],
    usage: 'ADDRESS',
    summary: 'call a routine from here, and run until it returns',
    moves: true,
    run: (context, address) =>
      report(
        context,
        callAddress(context.session, context.session.expressions.address(address), context.frameLimit),
      ),
  },
  {
    names: ['exec'],
    usage: 'CODE',
    summary: 'run instructions here without storing them; :: separates them',
    moves: true,
    run({ session }, code) {
      execute(session, code);
      return describeMachine(session);
    },
  },
  {
    names: ['reset'],
    usage: '',
    summary: 'switch off and on; breakpoints and the battery save stay',
    moves: true,
    run({ session }) {
      session.reset();
      return describeMachine(session);
    },
  },
];
