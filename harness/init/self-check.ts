/** Looks for the slips that are made in an adapter, which would otherwise show as hundreds of failing tests. */
import { ADAPTER_GUIDES } from '../consoles/facets/adapter.js';
import { cpuNamed, CONSOLES } from '../consoles/index.js';
import type { Console } from '../core/console.js';
import type { AdapterGuide } from '../core/facets/adapter.js';
import {
  EmulatorFailure,
  type Emulator,
  type EmulatorOptions,
  type Observation,
} from '../emulators/emulator.js';
import type { EmulatorEntry } from '../emulators/entry.js';
import { openEmulator } from '../emulators/open.js';
import type { Image } from '../files/png.js';
import { controlRom, runControl, signsIn, zeroState, type ControlRom } from '../suites/control.js';

export interface AdapterFinding {
  /** What was looked at, as it should be. */
  readonly subject: string;
  /** What was seen instead, and what to change. */
  readonly slip?: string;
}

/** The slow program shows itself after this many frames, or a quarter or four times as many with the wrong unit. */
const DELAY = 20;
const [TOO_SOON, IN_TIME, TOO_LATE] = [13, 32, 100];

export async function checkAdapter(
  { spec, folder }: EmulatorEntry,
  options: EmulatorOptions,
): Promise<AdapterFinding[]> {
  const emulator = await openEmulator(spec, { ...options, folder });
  const close = (): Promise<void> => emulator.close();
  options.signal?.addEventListener('abort', close);
  try {
    return await selfCheck(emulator, options.signal);
  } finally {
    options.signal?.removeEventListener('abort', close);
    await close();
  }
}

export async function selfCheck(emulator: Emulator, signal?: AbortSignal): Promise<AdapterFinding[]> {
  const findings: AdapterFinding[] = [];
  const { models, cpus } = emulator.capabilities;
  for (const guide of ADAPTER_GUIDES) {
    const system = CONSOLES.find(({ id }) => id === guide.console) as Console;
    const model = models.find((name) => system.models.includes(name));
    const check = new SelfCheck(emulator, guide, system, model ?? '', findings, signal);
    if (cpus.includes(system.cpus[0].name)) await check.cpu();
    if (model && !emulator.neverEnds) await check.console();
  }
  return findings;
}

class SelfCheck {
  constructor(
    private readonly emulator: Emulator,
    private readonly guide: AdapterGuide,
    private readonly system: Console,
    private readonly model: string,
    private readonly findings: AdapterFinding[],
    private readonly signal?: AbortSignal,
  ) {}

  async cpu(): Promise<void> {
    const { system, guide, emulator } = this;
    if (emulator.capabilities.level === 'state') return;
    await this.look(`steps count ${system.cycleName}s`, async () => {
      const { name } = system.cpus[0];
      const count = (cycles?: number | readonly unknown[]): number =>
        typeof cycles === 'object' ? cycles.length : (cycles ?? 0);
      const right = count(cpuNamed(name).createStepper()({ initial: zeroState(name), steps: 1 }).cycles);
      let given = 0;
      await emulator.step(name, [{ initial: zeroState(name), steps: 1 }], (outcome) => {
        given = 'error' in outcome ? 0 : count(outcome.cycles);
      });
      const { name: unit, perCycle } = guide.finerUnit;
      return (
        given === right * perCycle &&
        `Opcode $00 took ${given} cycles, not ${right}: that is ${unit}. Divide by ${perCycle}.`
      );
    });
  }

  async console(): Promise<void> {
    const { guide, emulator } = this;
    const { features, models, bootSeconds } = emulator.capabilities;
    let control: Observation = { frames: 0 };
    const runs = await this.look('a plain loop runs', async () => void (control = await this.run({})));
    if (!runs) return;
    const signs = signsIn(control);
    if (features.includes('screen'))
      await this.look('the picture arrives', async () => this.pictureSlip(control.screen, signs.screen));
    if (control.memory?.[0]) {
      await this.look(
        'memory can be read',
        async () =>
          !signs.memory &&
          'Two bytes that a program stored in RAM do not read back. Is the ROM loaded and run, and does peek read the whole address space?',
      );
    }
    if (!signs.screen && !signs.memory) return;

    const isFresh = await this.look('each load starts afresh', async () => {
      const next = await this.run({ IDLE: 1 });
      const left = signsIn(next);
      // A boot ROM may leave a logo, and RAM may power on at random, so only the very same contents count.
      const idle = left.screen && next.screen;
      const isKept =
        left.memory || (idle && control.screen && Buffer.compare(idle.pixels, control.screen.pixels) === 0);
      return (
        isKept &&
        `The ${left.memory ? 'RAM' : 'picture'} of one ROM is still there under the next, so a result could depend on the test before it. Clear everything in load, static variables too, or set RESTART to 1 in a C or C++ adapter.`
      );
    });
    if (signs.screen && models.includes(guide.colourModel)) {
      await this.look('colours are red, green, blue', async () =>
        channelSlip((await this.run({ BLUE: 1 }, undefined, guide.colourModel)).screen),
      );
    }
    if (isFresh && bootSeconds === 0)
      await this.look('a frame is as long as it should be', () => this.lengthSlip());
    if (features.includes('serial') && guide.ports.includes('serial')) {
      await this.look('serial bytes arrive', async () => {
        const { serial = [] } = await this.run({ SERIAL: 1 });
        return (
          !serial.includes(0x4d) &&
          'A byte sent on the serial port was not reported. Report SB when $81 is written to SC, or do not declare "serial".'
        );
      });
    }
    if (guide.displayStops) {
      const hang = `A frame never ends while the LCD is off, as no VBlank comes. Count cycles: run for ${guide.frame}.`;
      await this.look(
        'a frame ends while the LCD is off',
        async () => void (await this.run({ LCD_OFF: 1 }, 4)),
        hang,
      );
    }
  }

  /** Returns whether all was well. */
  private async look(
    subject: string,
    find: () => Promise<string | false | undefined>,
    hang?: string,
  ): Promise<boolean> {
    if (this.signal?.aborted) return false;
    let slip: string | undefined;
    try {
      slip = (await find()) || undefined;
    } catch (error) {
      if (!(error instanceof EmulatorFailure)) throw error;
      if (error.status === 'skip') return false;
      const lastWords = error.stderr.trim().split('\n').slice(-3).join(' ');
      slip =
        (error.status === 'timeout' && hang) ||
        [`While checking that ${subject}, ${error.message}.`, lastWords].join(' ').trim();
    }
    this.findings.push({ subject, ...(slip && { slip }) });
    return !slip;
  }

  private run(defines: Record<string, number>, frames?: number, model = this.model): Promise<Observation> {
    return runControl(this.emulator, controlRom(model, defines) as ControlRom, model, frames);
  }

  private pictureSlip(screen: Image | undefined, isDrawn: boolean): string | undefined {
    if (!screen) return 'No picture was given, though "screen" is declared.';
    if (!isDrawn)
      return 'The picture is one flat colour where a program drew stripes. Fill in the places that load, run a frame and give the pixels; if they are, the background is not drawn yet.';
    const [dark, light] = [0, 4].map((x) => colourAt(screen, x));
    if (dark[0] === 0xff && light[0] === 0xff && dark[1] !== light[1])
      return 'Red is 255 in every pixel, so the bytes probably start with alpha. Give red, green, blue, and any alpha last.';
    if (this.guide.displayStops && screen.width === this.system.screen.width && dark[1] > light[1])
      return 'Black and white are swapped. Shade 0 is white, and 3 is black.';
    return undefined;
  }

  private async lengthSlip(): Promise<string | undefined> {
    const isShownAfter = async (frames: number): Promise<boolean> =>
      Object.values(signsIn(await this.run({ DELAY }, frames))).includes(true);
    const { name, perCycle } = this.guide.finerUnit;
    const advice = (counted: string, limit: string): string =>
      `Are ${counted} counted against a limit in ${limit} (${perCycle} ${name} are one ${this.system.cycleName})? Run for ${this.guide.frame}.`;
    const cycles = `${this.system.cycleName}s`;
    if (await isShownAfter(TOO_SOON))
      return `A wait of ${DELAY} frames was over in ${TOO_SOON} or fewer. ${advice(cycles, name)}`;
    if ((await isShownAfter(IN_TIME)) || !(await isShownAfter(TOO_LATE))) return undefined;
    return `A wait of ${DELAY} frames took more than ${IN_TIME}. ${advice(name, cycles)}`;
  }
}

/** Of the pixel `x` columns into the top row of a tile that is clear of any logo. */
function colourAt({ width, height, pixels }: Image, x: number): number[] {
  const at = 4 * (8 * (height >> 5) * width + 16 + x);
  return [...pixels.subarray(at, at + 3)];
}

function channelSlip(screen: Image | undefined): string | undefined {
  const [red, green, blue] = screen ? colourAt(screen, 0) : [0, 0, 0];
  if (Math.max(red, green) < blue + 0x40) return undefined;
  return `A blue screen came as red ${red}, green ${green}, blue ${blue}: the colour channels are swapped. Bytes go red, green, blue, and a number is 0xRRGGBB.`;
}
