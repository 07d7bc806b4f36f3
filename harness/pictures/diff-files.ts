import { join } from 'node:path';
import { consoleOfModel } from '../consoles/index.js';
import { InputError } from '../core/input-error.js';
import { counted, oneLine } from '../core/text.js';
import { EmulatorFailure } from '../emulators/emulator.js';
import { openEmulator } from '../emulators/open.js';
import { blamingFile } from '../files/errors.js';
import { writePng } from '../files/png.js';
import { readText } from '../files/read.js';
import { readRom } from '../files/rom.js';
import { prepareFolder } from '../files/write.js';
import { parseButtonScript } from './button-script.js';
import { diffPictures, type PictureDiff } from './diff.js';

export interface PictureDiffOptions {
  readonly emulator: string;
  readonly model?: string;
  readonly frames?: number;
  /** The path of a button script. */
  readonly buttons?: string;
  /** The folder for the pictures. */
  readonly out?: string;
  readonly timeout?: number;
}

/** What `diff --emulator --json` prints. The pictures are paths. */
export interface PictureDiffReport extends Omit<PictureDiff, 'difference'> {
  readonly formatVersion: 1;
  readonly model: string;
  readonly difference?: Omit<NonNullable<PictureDiff['difference']>, 'images'> & {
    readonly pictures: string[];
  };
}

const DEFAULT_FRAMES = 600;
/** A script's last buttons are given this long to show. */
const FRAMES_AFTER_BUTTONS = 120;

/** Compares an emulator's pictures of a ROM with the reference's, and writes the first that differs. */
export async function diffRomPictures(path: string, options: PictureDiffOptions): Promise<PictureDiffReport> {
  const { buttons, out = 'mcycle-diff', timeout } = options;
  const { bytes: rom, name, system: own } = readRom(path, options.model);
  const system = options.model === undefined && own ? own : consoleOfModel(options.model ?? '');
  const { model } = blamingFile(path, () => system.createMachine(rom, { model: options.model }));
  const input = buttons === undefined ? [] : parseButtonScript(readText(buttons), buttons, system);
  const frames =
    options.frames ?? Math.max(DEFAULT_FRAMES, (input.at(-1)?.frame ?? 0) + FRAMES_AFTER_BUTTONS);
  let diff: PictureDiff;
  try {
    const emulator = await openEmulator(options.emulator, { timeout, models: [model] });
    diff = await diffPictures(emulator, { rom, model, frames, input }, name).finally(() => emulator.close());
  } catch (error) {
    if (!(error instanceof EmulatorFailure)) throw error;
    throw new InputError(
      oneLine(`${options.emulator}: ${[error.message, error.stderr].filter(Boolean).join(': ')}`),
    );
  }
  const { difference, ...summary } = diff;
  if (!difference) return { formatVersion: 1, model, ...summary };
  prepareFolder(out);
  const { images, ...rest } = difference;
  const pictures = Object.entries(images).map(([kind, image]) => {
    const file = join(out, `${kind}.png`);
    writePng(file, image);
    return file;
  });
  return { formatVersion: 1, model, ...summary, difference: { ...rest, pictures } };
}

export function renderPictureDiff({ frames, drift, glitches, difference }: PictureDiffReport): string {
  const notes = [
    drift !== 0 &&
      `The emulator is ${counted(Math.abs(drift), 'frame')} ${drift > 0 ? 'behind' : 'ahead of'} the reference.`,
    glitches > 0 && `${counted(glitches, 'frame')} differed too briefly to count.`,
  ];
  const lines = difference
    ? [
        `Frame ${difference.frame} differs: ${difference.explanation}.${difference.rules.map((id) => ` [${id}]`).join('')}`,
        ...notes,
        `Pictures: ${difference.pictures.join(', ')}`,
      ]
    : [`No lasting difference in ${counted(frames, 'frame')}.`, ...notes];
  return `${lines.filter(Boolean).join('\n')}\n`;
}
