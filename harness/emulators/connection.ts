import type { Readable, Writable } from 'node:stream';
import { InputError } from '../core/input-error.js';
import { messageOf } from '../files/errors.js';
import { isRecord } from '../files/numbers.js';
import { Child } from './child.js';
import { DEFAULT_TIMEOUT_SECONDS, EmulatorFailure, textOf } from './emulator.js';

export type Message = Record<string, unknown>;

/** Throws `EmulatorFailure` for a reply that is wrong. */
export type ReplyHandler = (reply: Message) => void;

export interface Launch {
  readonly command: readonly string[];
  /** Its working folder. */
  readonly folder?: string;
  /** Talk on file descriptor 3, leaving stdout free for code that prints. */
  readonly sideChannel?: boolean;
}

const MAX_LINE_CHARACTERS = 8 * 1024 * 1024;
const MAX_BANNER_LINES = 1000;
const QUOTED_CHARACTERS = 80;
/** How long a process is given to finish by itself (writing coverage data, say) once its input is closed. */
const EXIT_MILLISECONDS = 500;

interface Exchange {
  remaining: number;
  readonly onReply: ReplyHandler;
  readonly timer: NodeJS.Timeout;
  resolve(): void;
  reject(error: unknown): void;
}

/** JSON lines to and from one process. The first thing that goes wrong ends the process and the connection. */
export class Connection {
  private readonly child: Child;
  private readonly input: Writable;
  private partialLine = '';
  private bannerLines = 0;
  private lastSent = 0;
  /** The greeting counts as reply 0. */
  private nextReply = 0;
  private exchange?: Exchange;
  private failure?: Promise<unknown>;

  constructor(
    { command, folder, sideChannel }: Launch,
    private readonly timeout: number,
  ) {
    this.child = new Child(
      command,
      sideChannel ? ['ignore', 'pipe', 'pipe', 'pipe'] : ['pipe', 'pipe', 'pipe'],
      folder,
    );
    const { stdio, stdout } = this.child.process;
    if (sideChannel) this.child.keepTail(stdout);
    this.input = stdio[sideChannel ? 3 : 0] as Writable;
    (stdio[sideChannel ? 3 : 1] as Readable)
      .setEncoding('utf8')
      .on('data', (text: string) => this.receive(text));
    this.child.started
      .then(() => this.child.ended)
      .then(
        (how) => this.fail('crash', `the emulator ${how ?? 'exited'} ${this.awaited()}`),
        (error) => this.abandon(Promise.resolve(error)),
      );
  }

  get isBroken(): boolean {
    return this.failure !== undefined;
  }

  /** Call first, and at once. A short timeout does not shorten this wait, as starting is slower than answering. */
  awaitGreeting(onGreeting: ReplyHandler): Promise<void> {
    return this.expect(1, onGreeting, Math.max(this.timeout, DEFAULT_TIMEOUT_SECONDS));
  }

  /** Numbers and writes all the requests without waiting, and resolves once each has had its reply. */
  async send(requests: readonly Message[], onReply: ReplyHandler): Promise<void> {
    if (this.failure) throw await this.failure;
    if (requests.length === 0) return;
    const replies = this.expect(requests.length, onReply);
    this.input.write(
      requests.map((request) => `${JSON.stringify({ id: ++this.lastSent, ...request })}\n`).join(''),
    );
    await replies;
  }

  beginTest(): void {
    this.child.clearTail();
  }

  async close(): Promise<void> {
    const timer = setTimeout(this.child.kill, this.exchange ? 0 : EXIT_MILLISECONDS);
    this.input.end();
    await this.child.ended;
    clearTimeout(timer);
  }

  private expect(count: number, onReply: ReplyHandler, seconds = this.timeout): Promise<void> {
    return new Promise((resolve, reject) => {
      // When this process was itself held up, the reply may be waiting: `setImmediate` lets it be read first.
      const timer = setTimeout(() => {
        const due = this.nextReply;
        // One that has answered before does flush.
        const hint = due <= 1 ? 'does it flush its output?' : 'is it stuck in a loop?';
        const reason = `the emulator was silent for ${seconds} s ${this.awaited()}; ${hint}`;
        setImmediate(() => due === this.nextReply && this.fail('timeout', reason));
      }, seconds * 1000);
      this.exchange = { remaining: count, onReply, timer, resolve, reject };
    });
  }

  private awaited(): string {
    return this.nextReply === 0 ? 'before its greeting' : 'with a request unanswered';
  }

  private receive(text: string): void {
    if (this.failure) return;
    const lines = text.split('\n');
    lines[0] = this.partialLine + lines[0];
    this.partialLine = lines.pop() as string;
    const due = this.nextReply;
    try {
      for (const line of lines) {
        const problem = this.take(line.trim());
        if (problem) return this.fail('crash', problem);
      }
    } catch (error) {
      if (error instanceof EmulatorFailure) return this.fail('crash', error.message);
      if (error instanceof InputError) return this.abandon(this.child.stop().then(() => error));
      return this.fail('crash', `the emulator's reply could not be understood: ${messageOf(error)}`);
    }
    if (this.partialLine.length > MAX_LINE_CHARACTERS) {
      this.fail('crash', 'the emulator flooded its output: a line is longer than 8 MiB');
    } else if (this.nextReply !== due) this.exchange?.timer.refresh();
  }

  /** Says what is wrong with a line, if anything is. */
  private take(line: string): string | undefined {
    if (line === '') return undefined;
    const reply = parseMessage(line);
    // Build tools and launchers print before the emulator starts.
    if (this.nextReply === 0 && reply?.protocol === undefined && ++this.bannerLines <= MAX_BANNER_LINES) {
      return undefined;
    }
    const { exchange } = this;
    if (!reply || !exchange) {
      const quoted = JSON.stringify(line.slice(0, QUOTED_CHARACTERS));
      return `the emulator wrote ${quoted}, which is not a reply; send debug text to stderr`;
    }
    if (this.nextReply > 0 && reply.id !== this.nextReply) {
      return `the emulator's reply has id ${typeof reply.id === 'string' ? `"${textOf(reply.id, QUOTED_CHARACTERS)}"` : textOf(reply.id, QUOTED_CHARACTERS)}, where ${this.nextReply} was due`;
    }
    exchange.onReply(reply);
    this.nextReply++;
    if (--exchange.remaining === 0) this.endExchange()?.resolve();
    return undefined;
  }

  private endExchange(): Exchange | undefined {
    const { exchange } = this;
    clearTimeout(exchange?.timer);
    this.exchange = undefined;
    return exchange;
  }

  private fail(status: 'crash' | 'timeout', reason: string): void {
    if (!this.failure) this.abandon(this.child.fail(status, reason));
  }

  private abandon(failure: Promise<unknown>): void {
    this.failure = failure;
    void failure.then(this.endExchange()?.reject);
  }
}

export function parseMessage(line: string): Message | undefined {
  try {
    const value: unknown = JSON.parse(line);
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
