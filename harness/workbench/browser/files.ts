import { targetOfSource } from '../../consoles/facets/assembler.js';
import type { Snapshot } from '../../../model/snapshot.js';
import { identifyFile, limitFor, notARom, type IdentifiedFile } from '../../files/identify.js';
import { LIMITS, overLimit } from '../../files/limits.js';
import { decodeText } from '../../files/text.js';
import { mainSource } from '../programs.js';
import { parseWorkbenchLink, workbenchLink, type WorkbenchLink } from '../link.js';
import { announce, call, complain, latestOf } from './client.js';
import { DEMO, messageOf, type RomFile } from './protocol.js';

type Opener = (file: IdentifiedFile) => Promise<void>;

/** In the order in which files dropped together are opened. */
const OPENERS: readonly (readonly [IdentifiedFile['kind'], Opener])[] = [
  ['rom', ({ name, bytes }) => openProgram({ name, bytes })],
  ['source', (file) => openProgram({ system: targetOfSource(textOf(file)).name, source: textOf(file) })],
  ['labels', (file) => call('loadSymbols', textOf(file), file.name)],
  ['save', ({ bytes }) => call('importSave', bytes)],
  ['snapshot', (file) => call('loadState', parseState(textOf(file)))],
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
export async function openFiles(dropped: readonly File[]): Promise<void> {
  let current = '';
  try {
    const files = new Map<IdentifiedFile, string>();
    for (const file of dropped) files.set(await identify(file), (current = file.name));
    const all = [...files.keys()];
    const sources = all.filter(({ kind }) => kind === 'source');
    const main = sources.at(mainSource(sources.map(textOf)));
    // Beside a source, a file of no known kind is for INCBIN.
    const opens = (file: IdentifiedFile): boolean =>
      file.kind === 'source' ? file === main : OPENERS.some(([kind]) => kind === file.kind);
    const others = all.filter((file) => !opens(file));
    const stray = main ? undefined : others.find(({ kind }) => kind !== 'include');
    if (stray) throw notARom(stray, (current = files.get(stray) as string));
    const companions = others.map(({ name, bytes, kind }) => ({ name, bytes, isSource: kind === 'source' }));
    if (main || others.length > 0) await call('supply', companions, main && 'sources');
    for (const { name, description } of main ? [] : others)
      announce('noted', `${name} is ${description}. INCLUDE "${name}" now finds it.`);
    for (const [kind, open] of OPENERS)
      for (const file of all.filter((each) => each.kind === kind && opens(each))) {
        current = file.name;
        await open(file);
        announce('noted', `Opened ${file.name}`);
      }
  } catch (error) {
    const message = messageOf(error).replace(/^program\.asm/, () => current);
    const isNamed = [current, ...dropped.map(({ name }) => name)].some(
      (name) => name && message.startsWith(name),
    );
    complain(isNamed ? message : `${current}: ${message}`);
  }
}

async function identify(file: File): Promise<IdentifiedFile> {
  const limit = limitFor(file.name);
  if (file.size > LIMITS[limit]) throw new Error(`${file.name}: ${overLimit(limit)}`);
  return identifyFile(new Uint8Array(await file.arrayBuffer()), file.name);
}

/** Offers a file named after the program. */
export function download(suffix: string, contents: BlobPart, type = 'application/octet-stream'): void {
  const stem = (latestOf('loaded')?.name ?? 'mcycle').replace(/\.\w+$/, '').replaceAll('/', '-');
  const href = URL.createObjectURL(new Blob([contents], { type }));
  Object.assign(document.createElement('a'), { href, download: stem + suffix }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function textOf({ name, bytes }: IdentifiedFile): string {
  const text = decodeText(bytes);
  if (text === undefined) throw new Error(`${name}: is a binary file, not a text file`);
  return text;
}

function parseState(text: string): Snapshot {
  try {
    return JSON.parse(text) as Snapshot;
  } catch {
    throw new Error('not an mcycle snapshot');
  }
}
