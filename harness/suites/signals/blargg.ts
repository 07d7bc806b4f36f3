import type { Feature, MemoryRange } from '../../emulators/emulator.js';
import type { Console } from '../../core/console.js';
import type { Verdict } from '../../core/results.js';
import type { BlarggExpectation } from '../suite.js';
import { reportedFailure, type Probe, type Sight, type Watcher } from './signal.js';

export const SIGNATURE = [0xde, 0xb0, 0x61];
export const RUNNING = 0x80;
export const WANTS_RESET = 0x81;
const TEXT_OFFSET = 4;
const TEXT_BYTES = 2044;
/** The ROM asks for at least 100 ms between its request and the reset. */
const RESET_DELAY_FRAMES = 8;

/** `Passed` or `Failed` on the serial port, or a status byte, signature and text in cartridge RAM. */
export class BlarggWatcher implements Watcher {
  readonly needs: string;
  memory?: MemoryRange;
  private readonly usesSerial: boolean;
  private readonly usesOnlyMemory: boolean;
  private status?: number;
  private statusSince = 0;
  private hasReset = false;

  constructor(
    { channel }: BlarggExpectation,
    features: readonly Feature[],
    private readonly system: Console,
  ) {
    this.usesOnlyMemory = channel === 'memory';
    this.usesSerial = channel !== 'memory' && features.includes('serial');
    if (channel !== 'serial' && features.includes('memory'))
      this.memory = [system.blarggAddress, TEXT_OFFSET];
    this.needs = channel === 'serial' ? channel : channel ? 'cartridge RAM' : 'serial or cartridge RAM';
  }

  get isObservable(): boolean {
    return this.usesSerial || this.memory !== undefined;
  }

  get isCounting(): boolean {
    return this.status !== undefined && this.status !== RUNNING;
  }

  async watch(sight: Sight, probe: Probe): Promise<Verdict | undefined> {
    if (this.usesSerial && sight.serial.includes('Failed')) {
      // The rest of the line says what failed.
      if (/Failed.*\n/.test(sight.serial)) return reportedFailure(sight.serial);
    } else if (this.usesSerial && sight.serial.includes('Passed')) return { status: 'pass' };
    if (sight.bytes === null) this.memory = undefined;
    return sight.bytes ? this.watchStatus(sight.bytes, sight.elapsed, probe) : undefined;
  }

  async conclude({ serial }: Sight, probe: Probe): Promise<Verdict | undefined> {
    if (this.usesSerial && serial.includes('Failed')) return reportedFailure(serial);
    if (this.status !== undefined) return this.status < RUNNING ? this.finalStatus(probe) : undefined;
    // With no serial port to watch, an unsigned RAM may only mean that this ROM does not use it.
    if (!this.usesSerial && !this.usesOnlyMemory) this.memory = undefined;
    return undefined;
  }

  private async watchStatus(
    [first, ...rest]: readonly number[],
    now: number,
    probe: Probe,
  ): Promise<Verdict | undefined> {
    const status = SIGNATURE.every((byte, i) => rest[i] === byte) ? first : undefined;
    // A status counts once it has stood for a frame: the signature can be written just before `RUNNING` is.
    if (status !== this.status) {
      [this.status, this.statusSince, this.hasReset] = [status, now, false];
    } else if (status === WANTS_RESET && !this.hasReset && now - this.statusSince >= RESET_DELAY_FRAMES) {
      this.hasReset = await probe.reset();
      if (!this.hasReset)
        return { status: 'skip', reason: 'the ROM needs a reset button, which the emulator lacks' };
    } else if (status !== undefined && status < RUNNING) return this.finalStatus(probe);
    return undefined;
  }

  private async finalStatus(probe: Probe): Promise<Verdict> {
    if (this.status === 0) return { status: 'pass' };
    const bytes = (await probe.read([this.system.blarggAddress + TEXT_OFFSET, TEXT_BYTES])) ?? [];
    return reportedFailure(String.fromCharCode(...bytes).split('\0')[0], `result code ${this.status}`);
  }
}
