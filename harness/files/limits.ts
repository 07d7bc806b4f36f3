const MIB = 1024 * 1024;

/** The largest file of each kind, in bytes after decompression. docs/library.md states the same figures. */
export const LIMITS = {
  ROM: 8 * MIB,
  'boot ROM': 1 * MIB,
  save: 1 * MIB,
  snapshot: 16 * MIB,
  image: 16 * MIB,
  manifest: 16 * MIB,
  text: 16 * MIB,
  'vector file': 128 * MIB,
  archive: 256 * MIB,
  'results file': 256 * MIB,
} as const;

export type FileKind = keyof typeof LIMITS;

export function overLimit(kind: FileKind): string {
  return `larger than the ${kind} limit of ${LIMITS[kind] / MIB} MiB`;
}
