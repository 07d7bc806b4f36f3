import { hex } from '../../bits.js';
import { FormatError } from '../../errors.js';

/** The most that any supported mapper can address. */
export const MAX_ROM_BYTES = 8 * 1024 * 1024;

export type MapperName = 'none' | 'mbc1' | 'mbc2' | 'mbc3' | 'mbc5' | 'mbc7' | 'huc3';

/** What a cartridge says of itself at $0100-$014F. */
export interface Header {
  readonly title: string;
  readonly mapper: MapperName;
  readonly ramBytes: number;
  readonly hasBattery: boolean;
  readonly hasClock: boolean;
  readonly hasRumble: boolean;
  readonly supportsColor: boolean;
  readonly supportsSgb: boolean;
  readonly warnings: readonly string[];
}

// prettier-ignore
const BOARDS: Record<number, [MapperName, ...('ram' | 'battery' | 'clock' | 'rumble')[]]> = {
  0x00: ['none'], 0x08: ['none', 'ram'], 0x09: ['none', 'ram', 'battery'],
  0x01: ['mbc1'], 0x02: ['mbc1', 'ram'], 0x03: ['mbc1', 'ram', 'battery'],
  0x05: ['mbc2'], 0x06: ['mbc2', 'battery'],
  0x0f: ['mbc3', 'clock', 'battery'], 0x10: ['mbc3', 'clock', 'ram', 'battery'],
  0x11: ['mbc3'], 0x12: ['mbc3', 'ram'], 0x13: ['mbc3', 'ram', 'battery'],
  0x19: ['mbc5'], 0x1a: ['mbc5', 'ram'], 0x1b: ['mbc5', 'ram', 'battery'],
  0x1c: ['mbc5', 'rumble'], 0x1d: ['mbc5', 'rumble', 'ram'], 0x1e: ['mbc5', 'rumble', 'ram', 'battery'],
  0x22: ['mbc7', 'battery'], 0xfe: ['huc3', 'ram', 'battery'],
};

// prettier-ignore
const UNSUPPORTED: Record<number, string> = {
  0x0b: 'MMM01', 0x0c: 'MMM01', 0x0d: 'MMM01', 0x20: 'MBC6',
  0xfc: 'Pocket Camera', 0xfd: 'TAMA5', 0xff: 'HuC1',
};

/** Memory whose size the header does not give. */
const BUILT_IN_BYTES: Partial<Record<MapperName, number>> = { mbc2: 512, mbc7: 256 };

const RAM_KIB = [0, 2, 8, 32, 128, 64];

/** [cartridge.header] */
export function parseHeader(rom: Uint8Array): Header {
  checkSize(rom);
  const type = rom[0x147];
  if (!(type in BOARDS)) {
    const kind = UNSUPPORTED[type] ?? 'unknown: is this a Game Boy ROM?';
    throw new FormatError(`cartridge type $${hex(type)} is not supported (${kind})`);
  }
  const [mapper, ...features] = BOARDS[type];
  // A board with RAM whose header gives no size has the usual single bank.
  const ramKib = features.includes('ram') ? RAM_KIB[rom[0x149]] || 8 : 0;
  const supportsColor = (rom[0x143] & 0x80) !== 0;
  return {
    title: String.fromCharCode(...rom.subarray(0x134, supportsColor ? 0x143 : 0x144)).replace(
      /[^ -~][^]*/,
      '',
    ),
    mapper,
    ramBytes: BUILT_IN_BYTES[mapper] ?? ramKib * 1024,
    hasBattery: features.includes('battery'),
    hasClock: features.includes('clock'),
    hasRumble: features.includes('rumble'),
    supportsColor,
    supportsSgb: rom[0x146] === 0x03 && rom[0x14b] === 0x33,
    warnings: findWarnings(rom),
  };
}

function declaredBytes(rom: Uint8Array): number | undefined {
  return rom[0x148] <= 8 ? 0x8000 << rom[0x148] : undefined;
}

function checkSize(rom: Uint8Array): void {
  const size = rom.length;
  if (size > MAX_ROM_BYTES) throw new FormatError(`ROM is too large (${size} bytes; the limit is 8 MiB)`);
  if (size < 0x150) throw new FormatError(`ROM is truncated (${size} bytes, less than a cartridge header)`);
  // Whole banks that disagree with the header are a wrong header; a bank cut short is a damaged file.
  const declared = declaredBytes(rom) ?? 0;
  if (size < declared && size % 0x4000 !== 0) {
    throw new FormatError(`ROM is truncated (${size} bytes, and its header declares ${declared})`);
  }
}

function findWarnings(rom: Uint8Array): string[] {
  const warnings: string[] = [];
  const checksum = rom.subarray(0x134, 0x14d).reduce((sum, byte) => sum - byte - 1, 0) & 0xff;
  if (checksum !== rom[0x14d]) {
    warnings.push(`header checksum is $${hex(rom[0x14d])} and should be $${hex(checksum)}`);
  }
  const declared = declaredBytes(rom);
  if (declared !== rom.length) {
    const size = declared === undefined ? 'an unknown size' : `${declared} bytes`;
    warnings.push(`header declares ${size}, but the ROM has ${rom.length}`);
  }
  if (BOARDS[rom[0x147]][0] === 'none' && rom.length > 0x8000) {
    warnings.push(`cartridge type $${hex(rom[0x147])} has no mapper, so only the first 32 KiB can be read`);
  }
  return warnings;
}
