import { setImmediate as yieldToEvents } from 'node:timers/promises';
import type { Emulator } from '../../emulators/emulator.js';
import { isSameSize, shrinkTo } from '../../pictures/screens.js';
import { consoleOfModel } from '../../consoles/index.js';
import { REPORT_SIGNATURE, type Channel, type RomFrame } from '../../core/facets/fuzz-rom.js';

const FRAMES_BETWEEN_LOOKS = 4;
const SERIAL_SIGNATURE = Buffer.from(REPORT_SIGNATURE).toString('hex').toUpperCase();
const SERIAL_CHARACTERS = 16_384;

export interface Report {
  readonly readings: readonly number[];
  /** How long it took to come. */
  readonly frames: number;
}

/** Runs reporting ROMs on one emulator and reads their reports. */
export class ReportReader {
  constructor(
    private readonly emulator: Emulator,
    private readonly frame: RomFrame,
    private readonly model: string,
  ) {}

  /** Undefined if no report of `count` readings comes in `limit` frames. */
  async read(rom: Uint8Array, channel: Channel, count: number, limit: number): Promise<Report | undefined> {
    const { emulator, frame, model } = this;
    const system = consoleOfModel(model);
    const frames = limit + Math.ceil(emulator.capabilities.bootSeconds * system.framesPerSecond);
    const length = REPORT_SIGNATURE.length + count;
    await yieldToEvents();
    await emulator.load({ rom, path: `probes${system.romExtensions[0]}`, model, frames });
    let serial = '';
    for (let elapsed = 0; elapsed < frames;) {
      const seen = await emulator.run({
        frames: FRAMES_BETWEEN_LOOKS,
        screen: channel === 'screen' || undefined,
        memory: channel === 'memory' ? [frame.reportRange(length)] : undefined,
      });
      elapsed += seen.frames;
      let bytes = seen.memory?.[0] ?? [];
      if (channel === 'serial') {
        serial = serial.slice(-SERIAL_CHARACTERS) + Buffer.from(seen.serial ?? []).toString('latin1');
        bytes = [...Buffer.from(serial.slice(serial.indexOf(SERIAL_SIGNATURE)), 'hex')];
      } else if (channel === 'screen' && seen.screen) {
        const image = shrinkTo(seen.screen, system.screen);
        if (isSameSize(image, system.screen)) bytes = frame.readScreen?.(image, length) ?? [];
      }
      if (bytes.length >= length && REPORT_SIGNATURE.every((byte, i) => bytes[i] === byte)) {
        return { readings: bytes.slice(REPORT_SIGNATURE.length, length), frames: elapsed };
      }
    }
    return undefined;
  }
}
