import { conventionsOf } from '../../consoles/facets/test-roms.js';
import { consoleOfModel } from '../../consoles/index.js';
import type { Feature } from '../../emulators/emulator.js';
import { ModuleEmulator } from '../../emulators/module.js';
import { referenceModule } from '../../emulators/reference.js';
import type { Image } from '../../files/png.js';
import { isBlank, isWithin } from '../../pictures/screens.js';
import { SIGNATURE, RUNNING, WANTS_RESET } from '../signals/blargg.js';
import { MooneyeWatcher } from '../signals/mooneye.js';
import type { Expectation } from '../suite.js';

/** What a ROM was seen to do on the reference. */
export interface Survey {
  /** The ways, other than the screen, in which it gave a verdict. */
  readonly signals: Expectation[];
  /** When it had finished. */
  readonly seconds: number;
  readonly needs?: Feature[];
}

/** The Shootout's, which lets any four-shade palette pass. */
export const TOLERANCE = 50;

/** The longest of the well-known ROMs, Blargg's cpu_instrs, takes 55 s. */
const LONGEST_SECONDS = 70;
/** A ROM that has shown nothing new for so long has ended, unless it has said that it is running. */
const QUIET_SECONDS = 10;
/** After one signal, the time in which the ROM may give its others. */
const LINGERING_FRAMES = 30;
const RESET_SECONDS = 10;
const CHANNELS = ['breakpoint', 'serial', 'registers'] as const;

/** Runs a ROM on the reference until it has signalled, shown one of `pictures` or come to rest. */
export async function survey(rom: Uint8Array, model: string, pictures: readonly Image[]): Promise<Survey> {
  const system = consoleOfModel(model);
  const { verdictBytes } = conventionsOf(system);
  const emulator = new ModuleEmulator(referenceModule());
  await emulator.load({ rom, path: '', model, frames: Infinity });
  const mooneye = CHANNELS.map((channel) => new MooneyeWatcher({ kind: 'mooneye', channel }, CHANNELS));
  const heard = new Set<(typeof CHANNELS)[number]>();
  const memory = [
    [system.blarggAddress, 4] as const,
    ...verdictBytes.map(({ address }) => [address, 1] as const),
  ];
  const histories = verdictBytes.map((): number[] => []);
  const verdictByte = (): (typeof verdictBytes)[number] | undefined =>
    verdictBytes.find(
      ({ pass, fail = pass }, i) =>
        histories[i].length > 1 && [pass, fail].includes(histories[i].at(-1) as number),
    );
  let [serial, changedAt, isShown] = ['', 0, false];
  let status: number | undefined;

  for (let elapsed = 0; elapsed < LONGEST_SECONDS * system.framesPerSecond; elapsed++) {
    const seen = await emulator.run({
      frames: Math.min(elapsed, 1),
      screen: true,
      breakpoints: true,
      registers: true,
      memory,
    });
    const [[first, ...signature], ...bytes] = seen.memory as number[][];
    const before = String([serial.length, status, heard.size, histories.map(({ length }) => length)]);
    serial += String.fromCharCode(...(seen.serial ?? []));
    status = String(signature) === String(SIGNATURE) ? first : undefined;
    mooneye.forEach((watcher, i) => watcher.watch({ ...seen, serial, elapsed }) && heard.add(CHANNELS[i]));
    bytes.forEach(([byte], i) => byte !== histories[i].at(-1) && histories[i].push(byte));
    const { screen } = seen;
    if (screen)
      isShown = !isBlank(screen) && pictures.some((picture) => isWithin(screen, picture, TOLERANCE));
    if (
      screen ||
      before !== String([serial.length, status, heard.size, histories.map(({ length }) => length)])
    )
      changedAt = elapsed;

    const isBusy =
      status === RUNNING || (/\w{3}/.test(serial) && !/Passed|Failed/.test(serial) && heard.size === 0);
    const hasSignalled =
      heard.size > 0 || /Passed|Failed/.test(serial) || status !== undefined || verdictByte();
    const patience =
      isShown || (hasSignalled && pictures.length === 0)
        ? LINGERING_FRAMES
        : QUIET_SECONDS * system.framesPerSecond;
    if (!isBusy && elapsed - changedAt >= patience) break;
  }

  const signals: Expectation[] = [];
  const says = /Passed|Failed/.test(serial);
  if (says || status !== undefined) {
    const channel = status === undefined ? 'serial' : 'memory';
    signals.push({ kind: 'blargg', ...(!(says && status !== undefined) && { channel }) });
  }
  signals.push(...[...heard].map((channel) => ({ kind: 'mooneye', channel }) as const));
  const byte = signals.length === 0 && verdictByte();
  if (byte) signals.push({ kind: 'memory', ...byte, ...(byte.fail === undefined && { isCode: true }) });
  const seconds = changedAt / system.framesPerSecond;
  return status === WANTS_RESET
    ? { signals, seconds: seconds + RESET_SECONDS, needs: ['reset'] }
    : { signals, seconds };
}
