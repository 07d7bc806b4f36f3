import { decodeText, hasSignature } from './text.js';

/** Formats that people mistake for a cartridge: the first bytes, where they stand, and what to say. */
const SIGNATURES: readonly (readonly [signature: string, offset: number, description: string])[] = [
  ['UNIF', 0, 'a NES ROM in the UNIF format; convert it to iNES (.nes)'],
  ['FDS\x1a', 0, 'a Famicom Disk System image'],
  ['\x01*NINTENDO-HVC*', 0, 'a Famicom Disk System image'],
  ['NESM\x1a', 0, 'NES music (NSF)'],
  ['NSFE', 0, 'NES music (NSFe)'],
  ['GBS\x01', 0, 'Game Boy music (GBS)'],
  ['\x24\xff\xae\x51', 4, 'a Game Boy Advance ROM'],
  ['\x24\xff\xae\x51', 0xc0, 'a Nintendo DS ROM'],
  ['\x80\x37\x12\x40', 0, 'a Nintendo 64 ROM'],
  ['SEGA', 0x100, 'a Mega Drive ROM'],
  ['TMR SEGA', 0x7ff0, 'a Master System or Game Gear ROM'],
  ['PATCH', 0, 'an IPS patch; apply it to its ROM first'],
  ['BPS1', 0, 'a BPS patch; apply it to its ROM first'],
  ['UPS1', 0, 'a UPS patch; apply it to its ROM first'],
  ['RGB9', 0, 'an RGBDS object file; link it with rgblink first'],
  ['\x55\x7a\x6e\x61', 0, 'a ca65 object file; link it with ld65 first'],
  ['7z\xbc\xaf', 0, 'a 7-Zip archive; unpack it first'],
  ['Rar!\x1a', 0, 'a RAR archive; unpack it first'],
  ['\xfd7zXZ', 0, 'an xz archive; unpack it first'],
  ['BZh', 0, 'a bzip2 archive; unpack it first'],
  ['\x28\xb5\x2f\xfd', 0, 'a Zstandard archive; unpack it first'],
  ['ustar', 257, 'a tar archive; unpack it first'],
  ['PK\x03\x04', 0, 'a zip archive; unpack it first'],
  ['\x89PNG', 0, 'a PNG image'],
  ['\xff\xd8\xff', 0, 'a JPEG image'],
  ['GIF8', 0, 'a GIF image'],
  ['%PDF', 0, 'a PDF document'],
  ['\xd0\xcf\x11\xe0', 0, 'an Office document'],
  ['RIFF', 0, 'a sound, image or video file'],
  ['\x7fELF', 0, 'a program for a computer'],
  ['\xcf\xfa\xed\xfe', 0, 'a program for a computer'],
  ['This program cannot be run', 0x4e, 'a program for a computer'],
  ['version https://git-lfs', 0, 'a Git LFS pointer; run `git lfs pull` to get the file'],
];

/** What a file's first bytes say that it is, as in "a PNG image". */
export function describeSignature(bytes: Uint8Array): string | undefined {
  return SIGNATURES.find(([signature, offset]) => hasSignature(bytes, signature, offset))?.[2];
}

/** The text of a file that a person could read. Any bytes decode somehow, so most must be plain ASCII. */
export function readableText(bytes: Uint8Array): string | undefined {
  const text = decodeText(bytes);
  // eslint-disable-next-line no-control-regex
  if (text === undefined || /[\x01-\x08\x0e-\x19]/.test(text)) return undefined;
  const start = text.slice(0, 4096);
  return start.replace(/[ -~\s]/g, '').length <= start.length / 2 ? text : undefined;
}
