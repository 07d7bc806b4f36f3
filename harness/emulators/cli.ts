import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Image } from '../files/png.js';
import { InputError } from '../core/input-error.js';
import { suggest } from '../core/suggest.js';
import { consoleOfModel, CONSOLES } from '../consoles/index.js';
import { Child } from './child.js';
import { checkProgram, splitCommand } from './command.js';
import {
  EmulatorFailure,
  type Capabilities,
  type Emulator,
  type LoadRequest,
  type Observation,
} from './emulator.js';
import { readFrameFile } from './frame-file.js';
import { stageRom, type StagedRom } from './staged-rom.js';

const PLACEHOLDER = /(?<!\$)\{([a-z]+)\}/g;
const PLACEHOLDERS = ['rom', 'frames', 'model', 'screenshot'];
const MAX_OUTPUT_BYTES = 1024 * 1024;

/** An emulator with a headless mode of its own: one process for each test, its stdout read as serial output. */
export class CliEmulator implements Emulator {
  readonly name: string;
  readonly capabilities: Capabilities;
  readonly cannotPause = true;
  readonly neverEnds: boolean;
  private readonly template: string[];
  private session?: Session;

  constructor(
    template: string,
    private readonly timeout: number,
    models: readonly string[] = CONSOLES[0].models,
    private readonly folder?: string,
  ) {
    const used = [...template.matchAll(PLACEHOLDER)].map((match) => match[1]);
    const unknown = used.find((name) => !PLACEHOLDERS.includes(name));
    if (unknown)
      throw new InputError(`cli:${template}: {${unknown}} is unknown: ${suggest(unknown, PLACEHOLDERS)}`);
    if (!used.includes('rom')) throw new InputError(`cli:${template}: the template has no {rom}`);
    this.template = splitCommand(template);
    this.neverEnds = !used.includes('frames');
    // With `python3 emulator.py {rom}`, the script is the better name.
    const [program, script = ''] = this.template;
    checkProgram(program, folder);
    this.name = basename(/^[^-{][^{]*\.\w+$/.test(script) ? script : program);
    this.capabilities = {
      cpus: [],
      level: 'state',
      interrupts: false,
      models,
      features: used.includes('screenshot') ? ['screen', 'serial'] : ['serial'],
      bootSeconds: 0,
    };
  }

  async step(): Promise<void> {
    throw new EmulatorFailure('skip', 'a cli: emulator cannot single-step');
  }

  async load(request: LoadRequest): Promise<void> {
    await this.close();
    try {
      this.session = new Session(this.template, request, this.timeout, this.folder);
      await this.session.started;
    } catch (error) {
      throw error instanceof InputError ? new EmulatorFailure('crash', error.message) : error;
    }
  }

  async run({ frames }: { frames: number }): Promise<Observation> {
    return frames > 0 && this.session ? this.session.observe() : { frames: 0 };
  }

  async close(): Promise<void> {
    await this.session?.close();
  }
}

class Session {
  readonly started: Promise<void>;
  private readonly rom: StagedRom;
  private readonly screenshot?: string;
  private readonly child: Child;
  private readonly timer: NodeJS.Timeout;
  /** With no {frames} the emulator may never stop, so its output is judged as it comes. */
  private readonly streams: boolean;
  private output: Buffer[] = [];
  private outputBytes = 0;
  private end?: { status?: 'crash' | 'timeout'; reason: string };
  private wake = (): void => {};

  constructor(
    template: readonly string[],
    private readonly request: LoadRequest,
    timeout: number,
    folder?: string,
  ) {
    const { frames, model } = request;
    const uses = (name: string): boolean => template.some((word) => word.includes(`{${name}}`));
    this.rom = stageRom(request);
    this.screenshot = uses('screenshot') ? join(this.rom.folder, 'screenshot.png') : undefined;
    this.streams = !uses('frames');
    const values = new Map(
      Object.entries({ rom: this.rom.path, frames, model, screenshot: this.screenshot }),
    );
    const command = template.map((word) =>
      word.replace(PLACEHOLDER, (all, name) => String(values.get(name) ?? all)),
    );
    this.child = new Child(command, ['ignore', 'pipe', 'pipe'], folder);
    this.started = this.child.started;
    this.child.process.stdout?.on('data', (bytes: Buffer) => this.receive(bytes));
    void this.child.ended.then((how) => this.finish(how ? 'crash' : undefined, `the emulator ${how}`));
    // An emulator that runs in real time needs the test's own length as well.
    const seconds = Math.ceil(timeout + frames / consoleOfModel(model).framesPerSecond);
    this.timer = setTimeout(
      () => this.finish('timeout', `the emulator was still running after ${seconds} s`),
      seconds * 1000,
    );
  }

  async observe(): Promise<Observation> {
    while (!this.end && !(this.streams && this.output.length > 0)) {
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    const serial = [...Buffer.concat(this.output.splice(0))];
    if (!this.end || (this.streams && serial.length > 0)) return { frames: 0, serial };
    if (this.end.status) throw await this.child.fail(this.end.status, this.end.reason);
    return { frames: this.request.frames, serial, screen: await this.readScreenshot() };
  }

  async close(): Promise<void> {
    await this.child.stop();
    this.rom.remove();
  }

  private receive(bytes: Buffer): void {
    if (this.end) return;
    this.outputBytes += bytes.length;
    if (this.outputBytes > MAX_OUTPUT_BYTES)
      return this.finish('crash', 'the emulator flooded stdout with more than 1 MiB');
    this.output.push(bytes);
    this.wake();
  }

  private finish(status: 'crash' | 'timeout' | undefined, reason: string): void {
    this.end ??= { status, reason };
    clearTimeout(this.timer);
    this.child.kill();
    this.wake();
  }

  private async readScreenshot(): Promise<Image | undefined> {
    if (!this.screenshot || !statSync(this.screenshot, { throwIfNoEntry: false })?.isFile()) return undefined;
    try {
      return readFrameFile(this.screenshot, consoleOfModel(this.request.model).screen);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw await this.child.fail(
        'crash',
        error.message.replace(this.screenshot, "the emulator's screenshot"),
      );
    }
  }
}
