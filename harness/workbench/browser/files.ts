import { targetOfSource } from '../../consoles/facets/assembler.js';
import type { Snapshot } from '../../../model/snapshot.js';
import { type FileKind, LIMITS, overLimit } from '../../files/limits.js';
import { parseWorkbenchLink, workbenchLink, type WorkbenchLink } from '../link.js';
import { announce, call, complain, latestOf } from './client.js';
import { DEMO, messageOf, type RomFile } from './protocol.js';

interface Opener {
  readonly pattern: RegExp;
  readonly kind: FileKind;
  open(file: File): Promise<void>;
}

/** In the order in which files dropped together are opened. */
const OPENERS: readonly Opener[] = [
  {
    pattern: /(?<!\.(asm|sym|sav|srm|json|state))$/i,
    kind: 'ROM',
    async open(file) {
      if (/\.(zip|7z|gz|rar)$/i.test(file.name)) throw new Error('is an archive; unpack it first');
      await openProgram({ name: file.name, bytes: await bytesOf(file) });
    },
  },
  {
    pattern: /\.asm$/i,
    kind: 'text',
    async open(file) {
      const source = await textOf(file);
      return openProgram({ system: targetOfSource(source).name, source });
    },
  },
  {
    pattern: /\.sym$/i,
    kind: 'text',
    open: async (file) => call('loadSymbols', await textOf(file), file.name),
  },
  { pattern: /\.(sav|srm)$/i, kind: 'save', open: async (file) => call('importSave', await bytesOf(file)) },
  {
    pattern: /\.(json|state)$/i,
    kind: 'snapshot',
    open: async (file) => call('loadState', parseState(await textOf(file))),
  },
];

/** Opens a program, and makes the address bar a link to it if it can have one. */
export async function openProgram(origin: WorkbenchLink | RomFile, paused = false): Promise<void> {
  await call('open', origin, paused);
  const fragment = 'bytes' in origin ? '' : workbenchLink(origin);
  if (fragment !== location.hash)
    history.pushState(null, '', fragment || location.pathname + location.search);
}

export async function openAddress(): Promise<void> {
  try {
    await call('open', parseWorkbenchLink(location.hash));
  } catch (error) {
    if (!latestOf('loaded')) await call('open', { rom: DEMO });
    complain(error);
  }
}

/** Stops at the first file that fails, so that a bad ROM's save is not given to the old one. */
export async function openFiles(files: readonly File[]): Promise<void> {
  for (const { pattern, kind, open } of OPENERS) {
    for (const file of files.filter(({ name }) => pattern.test(name))) {
      try {
        if (file.size > LIMITS[kind]) throw new Error(overLimit(kind));
        await open(file);
        announce('noted', `Opened ${file.name}`);
      } catch (error) {
        const message = messageOf(error).replace(/^program\.asm/, () => file.name);
        return complain(message.startsWith(file.name) ? message : `${file.name}: ${message}`);
      }
    }
  }
}

/** Offers a file named after the program. */
export function download(suffix: string, contents: BlobPart, type = 'application/octet-stream'): void {
  const stem = (latestOf('loaded')?.name ?? 'mcycle').replace(/\.\w+$/, '').replaceAll('/', '-');
  const href = URL.createObjectURL(new Blob([contents], { type }));
  Object.assign(document.createElement('a'), { href, download: stem + suffix }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}

/** Unlike `File.text`, a FileReader heeds a UTF-16 byte-order mark. */
function textOf(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsText(file);
  });
}

function parseState(text: string): Snapshot {
  try {
    return JSON.parse(text) as Snapshot;
  } catch {
    throw new Error('not an mcycle snapshot');
  }
}
