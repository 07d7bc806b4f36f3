import { CHECK_FRAMES } from '../consoles/facets/checks.js';
import { consoleOfModel } from '../consoles/index.js';
import type { Registers } from '../core/vector.js';
import type { Emulator } from '../emulators/emulator.js';
import { shrinkTo } from '../pictures/screens.js';
import type { Check } from './check.js';
import type { Outcome } from './outcome.js';
import { Playback } from './playback.js';
import type { CheckProgram } from './program.js';
import { RECORD_BYTES, recordInBreakpoints, recordInBytes, recordInText, recordOnScreen } from './record.js';
import { wrongValues } from './values.js';

/** Pictures are costly to send, so an emulator that shows its memory is not asked for them sooner. */
const FRAMES_OF_MEMORY_ALONE = 12;
const SERIAL_CHARACTERS = 4096;

/** Runs a check that records values, and takes its record from whichever channel gives it first. */
export async function observeValues(
  emulator: Emulator,
  check: Check,
  { rom, salt, values }: CheckProgram,
): Promise<Outcome> {
  const { features } = emulator.capabilities;
  const frame = CHECK_FRAMES[check.system];
  const hasScreen = features.includes('screen');
  const hasPort = frame.usesPorts && (features.includes('serial') || features.includes('breakpoint'));
  const unseen = { skip: 'the emulator does not expose what the test needs: work RAM, or screen' };
  let readsMemory = features.includes('memory');
  if (!readsMemory && !hasScreen && !hasPort) return unseen;

  const playback = await Playback.start(emulator, check, rom);
  let text = '';
  let stops: Registers[] = [];
  while (!playback.isOver) {
    const wantsMore = !readsMemory || playback.elapsed >= FRAMES_OF_MEMORY_ALONE;
    const { memory, screen, serial, breakpoints } = await playback.advance({
      memory: readsMemory ? [[frame.recordAddress, RECORD_BYTES]] : undefined,
      screen: (wantsMore && hasScreen) || undefined,
      breakpoints: (wantsMore && hasPort && features.includes('breakpoint')) || undefined,
    });
    readsMemory &&= memory?.[0] !== null;
    text = text.slice(-SERIAL_CHARACTERS) + Buffer.from(serial ?? []).toString('latin1');
    stops = stops.slice(-RECORD_BYTES).concat(breakpoints ?? []);
    const record =
      recordInBytes(memory?.[0] ?? [], salt) ??
      (screen && recordOnScreen(shrinkTo(screen, consoleOfModel(check.model).screen), frame, salt)) ??
      recordInText(text, salt) ??
      recordInBreakpoints(stops, salt);
    if (record?.strayed) return { stuck: 'the CPU ran into unused ROM, or took a stray interrupt' };
    if (record) return { wrong: wrongValues(values, record.values, frame.flags) };
    if (!readsMemory && !hasScreen && !hasPort) return unseen;
  }
  return { stuck: `the check was still running after ${check.seconds} s of emulated time`, timedOut: true };
}
