import { consoleOfModel } from '../consoles/index.js';
import { targetNamed } from '../consoles/facets/assembler.js';
import type { Emulator, Observation, RunRequest } from '../emulators/emulator.js';
import type { Check } from './check.js';

type Script = Pick<Check, 'system' | 'id' | 'model' | 'seconds' | 'hold' | 'tap'>;

/** No check is over sooner, and a tapped button stays down or up for as long. */
const FRAMES_A_STEP = 2;
/** While a boot animation may be playing, there is little to see. */
const FRAMES_A_BOOT_STEP = 10;

/** Runs one of our ROMs on an emulator, a few frames at a time, with its buttons. */
export class Playback {
  elapsed = 0;
  private buttons = '';

  private constructor(
    private readonly emulator: Emulator,
    private readonly script: Script,
    private readonly frames: number,
  ) {}

  static async start(emulator: Emulator, script: Script, rom: Uint8Array): Promise<Playback> {
    const { system, id, model, seconds } = script;
    const { bootSeconds } = emulator.capabilities;
    const frames = Math.ceil((seconds + bootSeconds) * consoleOfModel(model).framesPerSecond);
    await emulator.load({ rom, path: id + targetNamed(system).extension, model, frames });
    return new Playback(emulator, script, frames);
  }

  get isOver(): boolean {
    return this.elapsed >= this.frames;
  }

  async advance(wanted: Omit<RunRequest, 'frames' | 'buttons'>): Promise<Observation> {
    const { hold, tap } = this.script;
    const mayBeBooting = this.emulator.capabilities.bootSeconds > 0 && tap.length === 0;
    const held = (this.elapsed / FRAMES_A_STEP) % 2 === 1 ? [...hold, ...tap] : hold;
    const buttons = held.join() === this.buttons ? undefined : held;
    this.buttons = held.join();
    const frames = mayBeBooting ? FRAMES_A_BOOT_STEP : FRAMES_A_STEP;
    const observation = await this.emulator.run({ ...wanted, frames, buttons });
    this.elapsed += observation.frames;
    return observation;
  }
}
