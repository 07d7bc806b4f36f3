import type { Readable } from 'node:stream';
import { messageOf } from '../files/errors.js';
import { readBytes } from '../files/read.js';
import { CPUS } from '../consoles/index.js';
import type { StepRequest } from '../core/vector.js';
import { parseMessage, type Message } from './connection.js';
import {
  EmulatorFailure,
  type Capabilities,
  type Emulator,
  type Observation,
  type RunRequest,
} from './emulator.js';

export const PROTOCOL_VERSION = 1;

/** The first line that an emulator writes. */
export interface Greeting extends Partial<Capabilities> {
  readonly protocol: typeof PROTOCOL_VERSION;
  readonly name?: string;
  readonly version?: string;
  /** It cannot start, for a reason that the user must put right. */
  readonly error?: string;
}

export interface RunReply extends Pick<Observation, 'serial' | 'memory' | 'breakpoints' | 'registers'> {
  /** When it ran on. */
  readonly frames?: number;
  /** Base64. */
  readonly screen?: string;
  readonly width?: number;
  readonly height?: number;
}

/** Lines are gathered for this long at most, so that slow answers are not mistaken for silence. */
const FLUSH_MILLISECONDS = 20;

export interface ServeOptions {
  /** Write each reply as soon as it is ready, so that a crash is blamed on the right request. */
  readonly eager?: boolean;
}

/** Plays the emulator's side of the protocol until `input` ends. */
export async function serveEmulator(
  emulator: Emulator,
  input: Readable,
  output: { write(text: string): void },
  { eager = false }: ServeOptions = {},
): Promise<void> {
  const { name, version, capabilities } = emulator;
  output.write(`${JSON.stringify({ protocol: PROTOCOL_VERSION, name, version, ...capabilities })}\n`);
  const serveLines = async (lines: string[]): Promise<void> => {
    let replies = '';
    let flushed = performance.now();
    for (const line of lines.filter((text) => text.trim() !== '')) {
      const request = parseMessage(line.trim());
      replies += `${JSON.stringify({ id: request?.id, ...(await answer(emulator, request)) })}\n`;
      if (!eager && performance.now() - flushed < FLUSH_MILLISECONDS) continue;
      output.write(replies);
      [replies, flushed] = ['', performance.now()];
    }
    if (replies) output.write(replies);
  };
  let partialLine = '';
  for await (const text of input.setEncoding('utf8')) {
    const lines = (partialLine + text).split('\n');
    partialLine = lines.pop() as string;
    await serveLines(lines);
  }
  await serveLines([partialLine]);
}

async function answer(emulator: Emulator, request: Message | undefined): Promise<object> {
  try {
    if (request?.type === 'step') return await step(emulator, request);
    if (request?.type === 'load') return await load(emulator, request);
    if (request?.type === 'run') return await run(emulator, request as unknown as RunRequest);
    return { error: request ? `unknown request type ${JSON.stringify(request.type)}` : 'not a JSON object' };
  } catch (error) {
    if (!(error instanceof EmulatorFailure)) return { error: messageOf(error) };
    if (error.stderr) process.stderr.write(`${error.stderr}\n`);
    return error.status === 'skip' ? { unsupported: error.message } : { error: error.message };
  }
}

async function step(
  emulator: Emulator,
  { cpu = CPUS[0].name, steps = 1, initial }: Message,
): Promise<object> {
  let reply = {};
  await emulator.step(cpu as string, [{ steps, initial } as StepRequest], (outcome) => {
    reply = 'error' in outcome ? outcome : { final: outcome.final, cycles: outcome.cycles };
  });
  return reply;
}

async function load(emulator: Emulator, { rom, model }: Message): Promise<object> {
  const path = String(rom);
  await emulator.load({ rom: readBytes(path, 'ROM'), path, model: String(model), frames: Infinity });
  return {};
}

async function run(emulator: Emulator, request: RunRequest): Promise<RunReply> {
  const { frames, screen, serial, memory, breakpoints, registers } = await emulator.run(request);
  const picture = screen && {
    screen: Buffer.from(screen.pixels.buffer, screen.pixels.byteOffset, screen.pixels.length).toString(
      'base64',
    ),
    width: screen.width,
    height: screen.height,
  };
  return {
    frames: frames > request.frames ? frames : undefined,
    ...picture,
    serial,
    memory,
    breakpoints,
    registers,
  };
}
