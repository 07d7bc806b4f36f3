import { InputError } from '../core/input-error.js';
import { CPUS, consoleOfModel } from '../consoles/index.js';
import type { StepOutcome, StepRequest } from '../core/vector.js';
import { Connection, type Launch, type Message } from './connection.js';
import {
  EmulatorFailure,
  FEATURES,
  textOf,
  type Capabilities,
  type Emulator,
  type LoadRequest,
  type Observation,
  type RunRequest,
} from './emulator.js';
import type { Greeting } from './protocol.js';
import { findProblem, readRunReply, readStepReply, refuseError } from './replies.js';
import { stageRom, type StagedRom } from './staged-rom.js';

const NAME_CHARACTERS = 200;
/** A run of many frames is kept so far within the timeout, in case they become slower. */
const SHARE_OF_TIMEOUT = 0.01;

/** An emulator in another process that speaks the protocol of docs/adapters.md. It is restarted after a failure. */
export class ExecEmulator implements Emulator {
  name!: string;
  version?: string;
  capabilities!: Capabilities;
  private connection?: Connection;
  private rom?: StagedRom;
  private earlierRom?: StagedRom;
  /** The real time that a frame of the last run took. */
  private frameSeconds = Infinity;
  private size = { width: 0, height: 0 };

  private constructor(
    private readonly launch: Launch,
    private readonly timeout: number,
  ) {}

  /** `signal` abandons a start that is taking long. */
  static async open(launch: Launch, timeout: number, signal?: AbortSignal): Promise<ExecEmulator> {
    const emulator = new ExecEmulator(launch, timeout);
    const close = (): Promise<void> => emulator.close();
    signal?.addEventListener('abort', close);
    await emulator.start().finally(() => signal?.removeEventListener('abort', close));
    return emulator;
  }

  async step(
    cpu: string,
    requests: readonly StepRequest[],
    onOutcome: (outcome: StepOutcome) => void,
  ): Promise<void> {
    const messages = requests.map(({ steps, initial }) => ({ type: 'step', cpu, steps, initial }));
    const connection = await this.connect();
    await connection.send(messages, (reply) => onOutcome(readStepReply(reply)));
  }

  async load(request: LoadRequest): Promise<void> {
    const connection = await this.connect();
    // Two folders take turns, since an emulator may write the earlier ROM's save as it unloads it.
    [this.rom, this.earlierRom] = [stageRom(request, this.earlierRom), this.rom];
    this.frameSeconds = Infinity;
    this.size = consoleOfModel(request.model).screen;
    let unsupported: unknown;
    const message = { type: 'load', rom: this.rom.path, model: request.model };
    await connection.send([message], (reply) => {
      unsupported = reply.unsupported;
      refuseError(reply);
    });
    if (unsupported) throw new EmulatorFailure('skip', textOf(unsupported));
  }

  async run(request: RunRequest): Promise<Observation> {
    let observation: Observation = { frames: request.frames };
    const affordable = Math.floor((this.timeout * SHARE_OF_TIMEOUT) / this.frameSeconds);
    const upTo = Math.max(request.frames, Math.min(request.upTo ?? 0, affordable));
    const start = performance.now();
    await this.connection?.send(
      [{ type: 'run', ...request, upTo: upTo > request.frames ? upTo : undefined }],
      (reply) => {
        const { frames } = reply;
        const ranOn =
          Number.isInteger(frames) && (frames as number) > request.frames && (frames as number) <= upTo;
        observation = {
          frames: ranOn ? (frames as number) : request.frames,
          ...readRunReply(reply, this.size),
        };
      },
    );
    this.frameSeconds = (performance.now() - start) / 1000 / observation.frames;
    return observation;
  }

  async close(): Promise<void> {
    await this.connection?.close();
    this.rom?.remove();
    this.earlierRom?.remove();
  }

  private async connect(): Promise<Connection> {
    if (this.connection && !this.connection.isBroken) {
      this.connection.beginTest();
      return this.connection;
    }
    try {
      return await this.start();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new EmulatorFailure('crash', `the emulator could not be started again: ${error.message}`);
    }
  }

  private async start(): Promise<Connection> {
    this.connection = new Connection(this.launch, this.timeout);
    await this.connection.awaitGreeting((reply) => this.accept(reply));
    return this.connection;
  }

  private accept(message: Message): void {
    if (message.error) throw new InputError(textOf(message.error));
    const problem = findProblem('greeting', message);
    if (problem) throw new InputError(`${this.launch.command.join(' ')}: ${problem}`);
    const greeting = message as unknown as Greeting;
    this.name = textOf(greeting.name ?? this.launch.command.join(' '), NAME_CHARACTERS);
    this.version = greeting.version && textOf(greeting.version, NAME_CHARACTERS);
    this.capabilities = {
      cpus: greeting.cpus ?? (greeting.models ? [] : [CPUS[0].name]),
      level: greeting.level ?? 'state',
      interrupts: greeting.interrupts ?? false,
      models: greeting.models ?? [],
      features: FEATURES.filter((feature) => greeting.features?.includes(feature)),
      bootSeconds: greeting.bootSeconds ?? 0,
    };
  }
}
