/** The build assembles the bundled ROMs once, since that takes longer than a quick emulator takes to run them. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { AssembledRom } from '../core/facets/assembler.js';
import { packagePath } from '../files/package.js';
import { writeAtomically } from '../files/write.js';

export type RomImage = Pick<AssembledRom, 'rom' | 'messages'>;

/** By a hash of all the sources, so an edited ROM is never mistaken for the stored one. */
type Store = Record<string, { deflated: string; length: number; messages: RomImage['messages'] }>;

const FILE = packagePath('dist', 'assembled-roms.json');

let stored: Store | undefined;
let recorded: Store | undefined;

/** The stored image of these `sources`, or else what `assemble` makes of them. */
export function prebuilt(sources: readonly string[], assemble: () => RomImage): RomImage {
  const key = digest(sources);
  stored ??= existsSync(FILE) ? (JSON.parse(readFileSync(FILE, 'utf8')) as Store) : {};
  const found = recorded ? undefined : stored[key];
  if (found) {
    const { buffer, byteOffset, length } = inflateRawSync(Buffer.from(found.deflated, 'base64'), {
      chunkSize: found.length + 1,
    });
    return { rom: new Uint8Array(buffer, byteOffset, length), messages: found.messages };
  }
  const { rom, messages } = assemble();
  if (recorded)
    recorded[key] = { deflated: deflateRawSync(rom).toString('base64'), length: rom.length, messages };
  return { rom, messages };
}

export function digest(texts: readonly string[]): string {
  return createHash('sha256').update(texts.join('\0')).digest('base64');
}

/** Stores every image that `use` asks for. */
export async function storePrebuilt(use: () => Promise<void>): Promise<void> {
  recorded = {};
  await use();
  writeAtomically(FILE, JSON.stringify(recorded));
}
