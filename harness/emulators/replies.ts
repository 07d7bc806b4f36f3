import type { Image } from '../files/png.js';
import { fieldName, findViolation } from '../files/schema.js';
import { convertPairs, convertState, respellCycles } from '../vectors/read.js';
import type { StepOutcome, StepResult } from '../core/vector.js';
import type { Message } from './connection.js';
import { EmulatorFailure, textOf, type Observation } from './emulator.js';
import { toImage } from './frame.js';
import type { RunReply } from './protocol.js';

/** How a message breaks schemas/protocol.schema.json, if it does. */
export function findProblem(kind: 'greeting' | 'step' | 'run', message: Message): string | undefined {
  // Serialisers write an absent value as null (Python's None, Rust's Option).
  for (const key in message) if (message[key] === null) message[key] = undefined;
  const violation = findViolation('protocol', message, `#/definitions/${kind}`);
  const what = kind === 'greeting' ? kind : `reply to ${kind}`;
  return violation && `in the emulator's ${what}, ${fieldName(violation.path)} ${violation.problem}`;
}

export function readStepReply(reply: Message): StepOutcome {
  if (reply.error) return { error: textOf(reply.error) };
  convertState(reply.final);
  convertPairs(reply.cycles);
  check('step', reply);
  if (Array.isArray(reply.cycles)) respellCycles(reply.cycles);
  return reply as unknown as StepResult;
}

/** `size` is the screen's, unless the reply says otherwise. */
export function readRunReply(
  reply: Message,
  size: Pick<Image, 'width' | 'height'>,
): Omit<Observation, 'frames'> {
  refuseError(reply);
  check('run', reply);
  const {
    screen,
    width = size.width,
    height = size.height,
    serial,
    memory,
    breakpoints,
    registers,
  } = reply as RunReply;
  const image = screen === undefined ? undefined : toImage(Buffer.from(screen, 'base64'), { width, height });
  return { screen: image, serial, memory, breakpoints, registers };
}

export function refuseError({ error }: Message): void {
  if (error) throw new EmulatorFailure('crash', `the emulator reported: ${textOf(error)}`);
}

function check(kind: 'step' | 'run', reply: Message): void {
  const problem = findProblem(kind, reply);
  if (problem) throw new EmulatorFailure('crash', problem);
}
