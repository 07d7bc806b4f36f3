import { EmulatorFailure, type Emulator } from '../../emulators/emulator.js';
import { ModuleEmulator } from '../../emulators/module.js';
import { referenceModule } from '../../emulators/reference.js';
import { CHANNELS, type Channel, type Probe, type RomFrame } from '../../core/facets/fuzz-rom.js';
import { ReportReader } from './reader.js';

/** For a ROM to start and to send its report, on the slowest channel. */
const OVERHEAD_FRAMES = 120;
/** An emulator whose timing is wrong may take this much longer than the reference. */
const PATIENCE = 3;

/** What one probe recorded on each side. `actual` is absent if the ROM never reported. */
export interface Comparison {
  readonly expected: readonly number[];
  readonly actual?: readonly number[];
  readonly fatal?: EmulatorFailure;
}

/** Runs probes, many to a ROM, on an emulator and on the reference. */
export class ProbeComparer {
  private channel: Channel = CHANNELS[0];
  private readonly theirs: ReportReader;
  private readonly ours: ReportReader;

  constructor(
    private readonly emulator: Emulator,
    readonly frame: RomFrame,
    readonly model: string,
  ) {
    this.theirs = new ReportReader(emulator, frame, model);
    this.ours = new ReportReader(new ModuleEmulator(referenceModule()), frame, model);
  }

  /** Settles on the first channel that brings a report. Returns why there is none, if so. */
  async connect(trivial: Probe): Promise<string | undefined> {
    const { channels } = this.frame;
    const offered = channels.filter((each) => this.emulator.capabilities.features.includes(each));
    for (const channel of offered) {
      this.channel = channel;
      const [{ actual, fatal }] = await this.compare([trivial]);
      if (fatal?.status === 'skip') return fatal.message;
      // A crash is for the fuzzing proper to find and save.
      if (actual || fatal) return undefined;
    }
    if (offered.length === 0)
      return `the ROMs report by ${channels.join(' or ')}, which the emulator does not show`;
    return `a ROM that tests nothing brought no report by ${offered.join(' or ')}; run mcycle verify first`;
  }

  /** Whether the emulator records what the reference does. */
  async agrees(probe: Probe): Promise<boolean> {
    const [{ expected, actual }] = await this.compare([probe]);
    return expected.every((value, i) => value === actual?.[i]);
  }

  /** An entry for each probe, up to the first that kills the emulator. */
  async compare(probes: readonly Probe[]): Promise<Comparison[]> {
    const results: Comparison[] = [];
    while (results.length < probes.length && !results.at(-1)?.fatal) {
      const { perRom = this.frame.probesPerRom } = probes[results.length];
      results.push(...(await this.runRom(probes.slice(results.length, results.length + perRom))));
    }
    return results;
  }

  private async runRom(probes: readonly Probe[]): Promise<Comparison[]> {
    const { frame, channel } = this;
    const rom = frame.reportingRom(probes, channel);
    const count = probes.reduce((sum, { readings }) => sum + readings.length, 0);
    const ours = await this.ours.read(
      rom,
      channel,
      count,
      OVERHEAD_FRAMES + frame.framesPerProbe * probes.length,
    );
    if (!ours)
      throw new Error(`a generated ROM did not finish on the reference:\n${probes[0].lines.join('\n')}`);
    const expected = split(ours.readings, probes);

    let fatal: EmulatorFailure | undefined;
    try {
      const theirs = await this.theirs.read(rom, channel, count, PATIENCE * ours.frames);
      if (theirs)
        return split(theirs.readings, probes).map((actual, i) => ({ expected: expected[i], actual }));
    } catch (error) {
      if (!(error instanceof EmulatorFailure)) throw error;
      fatal = error;
    }
    const blameFirst = { expected: expected[0], fatal };
    if (probes.length === 1) return [blameFirst];

    // Nothing says which probe is to blame, so the halves are run apart.
    const half = probes.length >> 1;
    const results = await this.runRom(probes.slice(0, half));
    if (!results.at(-1)?.fatal) results.push(...(await this.runRom(probes.slice(half))));
    if (results.some(({ actual }) => !actual)) return results;
    return fatal ? [blameFirst] : [blameFirst, ...results.slice(1)];
  }
}

function split(readings: readonly number[], probes: readonly Probe[]): number[][] {
  const rest = [...readings];
  return probes.map((probe) => rest.splice(0, probe.readings.length));
}
