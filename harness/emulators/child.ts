import type { ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';
import spawn from 'cross-spawn';
import { messageOf, systemCause } from '../files/errors.js';
import { InputError } from '../core/input-error.js';
import { tethered } from '../files/shutdown.js';
import { EmulatorFailure } from './emulator.js';

const TAIL_CHARACTERS = 2000;
/** How long to wait for the last output of a process that has ended, whose own children may hold its pipes. */
const DRAIN_MILLISECONDS = 500;

/** A foreign process, in a process group of its own so that whatever it starts ends with it. */
export class Child {
  readonly process: ChildProcess;
  /** Resolves once it has ended and its output has been read: how it ended, or undefined for status 0. */
  readonly ended: Promise<string | undefined>;
  /** Rejects with `InputError` if the program cannot be run at all. */
  readonly started: Promise<void>;
  readonly kill: () => void;
  private tail = '';

  constructor([program, ...args]: readonly string[], stdio: readonly ('pipe' | 'ignore')[], cwd?: string) {
    const refusal = (error: unknown): InputError =>
      new InputError(`${program}: cannot be run: ${systemCause(error) ?? messageOf(error)}`);
    let child: ChildProcess;
    try {
      // cross-spawn runs a .cmd or .bat file through cmd.exe, with its arguments escaped.
      ({ child, stop: this.kill } = tethered((options) =>
        spawn(program, args, { ...options, stdio: [...stdio], cwd }),
      ));
    } catch (error) {
      throw refusal(error);
    }
    this.process = child;
    // Its end is reported once, by `ended`, and not also by each broken pipe.
    for (const stream of child.stdio) stream?.on('error', () => {});
    this.keepTail(child.stderr);
    this.started = new Promise((resolve, reject) => {
      child.once('spawn', resolve).on('error', (error) => {
        this.kill();
        reject(refusal(error));
      });
    });
    this.ended = new Promise((resolve) => {
      let drain: NodeJS.Timeout;
      child.once('exit', () => {
        this.kill();
        drain = setTimeout(() => child.stdio.forEach((stream) => stream?.destroy()), DRAIN_MILLISECONDS);
      });
      child.once('close', (status, signal) => {
        clearTimeout(drain);
        resolve(
          signal ? `was ended by ${signal}` : status === 0 ? undefined : `exited with status ${status}`,
        );
      });
    });
  }

  keepTail(stream: Readable | null): void {
    stream?.setEncoding('utf8').on('data', (text: string) => {
      this.tail = (this.tail + text).slice(-TAIL_CHARACTERS);
    });
  }

  /** Forgets earlier output, which belongs to an earlier test. */
  clearTail(): void {
    this.tail = '';
  }

  /** Ends the process and gives the failure to report, with the last that it wrote to stderr. */
  async fail(status: 'crash' | 'timeout', reason: string): Promise<EmulatorFailure> {
    await this.stop();
    return new EmulatorFailure(status, reason, this.tail.trimEnd());
  }

  async stop(): Promise<void> {
    this.kill();
    await this.ended;
  }
}
