import { FormatError } from './errors.js';

type Cells = Uint8Array | Uint16Array | Uint32Array | Int32Array;
type Field = number | boolean | Cells;

/** Saves, checks or restores the fields that a part shows it. The names are the stored format. */
export interface State {
  /** Returns the value that the field is to have from now on. */
  value<T extends number | boolean>(name: string, current: T): T;
  /** An array is restored in place. */
  cells(name: string, cells: Cells): void;
}

/**
 * A piece of hardware that has state. One method lists it, for saving and restoring alike, and does nothing else:
 *
 *     persist(state: State): void {
 *       this.control = state.value('control', this.control);
 *       state.cells('ram', this.ram);
 *     }
 */
export interface Part {
  persist(state: State): void;
}

/** A machine's whole state as plain JSON. Arrays are hexadecimal text, most significant digit first. */
export interface Snapshot {
  readonly formatVersion: number;
  readonly model: string;
  /** CRC-32 of the ROM that was running. */
  readonly romChecksum: number;
  readonly parts: Readonly<Record<string, Readonly<Record<string, number | boolean | string>>>>;
}

export type SnapshotHeader = Omit<Snapshot, 'parts'>;

/** The fields of each part, by their stored names. */
export type StoredParts = Record<string, Record<string, number | boolean | string>>;

/** Rewrites a copy of the previous version's parts into the present version's. */
export type Migration = (parts: StoredParts, model: string) => void;

const HEX_BYTES = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

export function takeSnapshot(header: SnapshotHeader, parts: Record<string, Part>): Snapshot {
  const stored: StoredParts = {};
  for (const [partName, part] of Object.entries(parts)) {
    const fields: StoredParts[string] = (stored[partName] = {});
    part.persist({
      value(name, current) {
        fields[name] = current;
        return current;
      },
      cells: (name, cells) => (fields[name] = encode(cells)),
    });
  }
  return { ...header, parts: stored };
}

/** Checks all of the snapshot before changing anything, so a bad one leaves the machine as it was. */
export function restoreSnapshot(
  snapshot: Snapshot,
  header: SnapshotHeader,
  parts: Record<string, Part>,
  migration?: Migration,
): void {
  const outdated = migration !== undefined && snapshot?.formatVersion === header.formatVersion - 1;
  checkHeader(outdated ? { ...snapshot, formatVersion: header.formatVersion } : snapshot, header);
  const stored = outdated ? migrate(snapshot, Object.keys(parts), migration) : snapshot.parts;

  for (const [partName, part] of Object.entries(parts)) {
    const check = <T extends Field>(name: string, current: T): T => {
      if (fits(stored?.[partName]?.[name], current)) return current;
      throw new FormatError(`snapshot field ${partName}.${name} is missing or damaged`);
    };
    part.persist({ value: check, cells: check });
  }
  for (const [partName, part] of Object.entries(parts)) {
    part.persist({
      value: <T>(name: string) => stored[partName][name] as T,
      cells: (name, cells) => decode(stored[partName][name] as string, cells),
    });
  }
}

/** CRC-32 (IEEE 802.3), which ties a snapshot to its ROM. */
export function crc32(bytes: Uint8Array): number {
  const table = Int32Array.from({ length: 256 }, (_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ table[(crc ^ bytes[i]) & 0xff];
  return ~crc >>> 0;
}

function checkHeader(snapshot: Snapshot, header: SnapshotHeader): void {
  if (typeof snapshot?.formatVersion !== 'number') throw new FormatError('not an mcycle snapshot');
  if (snapshot.formatVersion !== header.formatVersion) {
    throw new FormatError(
      `snapshot format version ${snapshot.formatVersion} is not supported (this mcycle reads up to ${header.formatVersion})`,
    );
  }
  if (snapshot.model !== header.model) {
    throw new FormatError(`snapshot is of model ${snapshot.model}, not ${header.model}`);
  }
  if (snapshot.romChecksum !== header.romChecksum) throw new FormatError('snapshot is of a different ROM');
}

/** Every part of the machine is there for the migration to write to, if only as an empty one. */
function migrate(snapshot: Snapshot, partNames: readonly string[], migration: Migration): StoredParts {
  const names = [...partNames, ...Object.keys(snapshot.parts ?? {})];
  const parts = Object.fromEntries(names.map((name) => [name, { ...snapshot.parts?.[name] }]));
  try {
    migration(parts, snapshot.model);
  } catch {
    throw new FormatError(`snapshot of format version ${snapshot.formatVersion} is damaged`);
  }
  return parts;
}

function fits(saved: unknown, current: Field): boolean {
  if (typeof current === 'boolean') return typeof saved === 'boolean';
  if (typeof current === 'number') return Number.isFinite(saved);
  return typeof saved === 'string' && saved.length === current.byteLength * 2 && !/[^0-9a-f]/.test(saved);
}

function encode(cells: Cells): string {
  const digits: string[] = [];
  for (const cell of cells) {
    for (let byte = cells.BYTES_PER_ELEMENT - 1; byte >= 0; byte--) {
      digits.push(HEX_BYTES[(cell >>> (byte * 8)) & 0xff]);
    }
  }
  return digits.join('');
}

function decode(text: string, cells: Cells): void {
  const width = cells.BYTES_PER_ELEMENT * 2;
  for (let i = 0; i < cells.length; i++) cells[i] = parseInt(text.slice(i * width, (i + 1) * width), 16);
}
