import { hex } from '../../../../model/bits.js';
import { InputError } from '../../../core/input-error.js';
import type { Program } from '../../../core/assembler/program.js';
import type { CartridgeOptions } from '../../../core/facets/assembler.js';

const BANK_SIZE = 0x4000;
const RAM_SIZES = [0, 0x800, 0x2000, 0x8000, 0x20000, 0x10000];

const enum Header {
  Entry = 0x100,
  Logo = 0x104,
  Title = 0x134,
  Cgb = 0x143,
  Type = 0x147,
  RomSize = 0x148,
  RamSize = 0x149,
  Checksum = 0x14d,
  GlobalChecksum = 0x14e,
  End = 0x150,
}

/** The boot ROM hangs unless these bytes are at $0104 (Pan Docs, "The Cartridge Header"). */
// prettier-ignore
const BOOT_SIGNATURE = [
  0xce, 0xed, 0x66, 0x66, 0xcc, 0x0d, 0x00, 0x0b, 0x03, 0x73, 0x00, 0x83, 0x00, 0x0c, 0x00, 0x0d,
  0x00, 0x08, 0x11, 0x1f, 0x88, 0x89, 0x00, 0x0e, 0xdc, 0xcc, 0x6e, 0xe6, 0xdd, 0xdd, 0xd9, 0x99,
  0xbb, 0xbb, 0x67, 0x63, 0x6e, 0x0e, 0xec, 0xcc, 0xdd, 0xdc, 0x99, 0x9f, 0xbb, 0xb9, 0x33, 0x3e,
];

/** Lays a program out as a cartridge with a valid header. Unused ROM is $FF. */
export function buildCartridge(
  program: Program,
  options: CartridgeOptions = {},
  file = 'source',
): Uint8Array {
  const reject = (reason: string): never => {
    throw new InputError(`${file}: ${reason}`);
  };
  const needed = program.sections.reduce((most, { bank }) => Math.max(most, bank + 1), options.romBanks ?? 2);
  if (needed > 512) reject(`a cartridge has at most 512 banks, not ${needed}`);
  const sizeCode = Math.max(0, Math.ceil(Math.log2(needed)) - 1);
  const rom = new Uint8Array((2 * BANK_SIZE) << sizeCode).fill(0xff).fill(0, Header.Entry, Header.End);
  for (const { bank, address, bytes } of program.sections)
    rom.set(bytes, bank * BANK_SIZE + (address % BANK_SIZE));

  if (
    !program.sections.some(
      ({ address, bytes }) => address <= Header.Entry && address + bytes.length > Header.Entry,
    )
  )
    reject('nothing is at $0100, where a cartridge starts: add SECTION "Entry", ROM0[$0100]');
  const signature = rom.subarray(Header.Logo, Header.Title);
  if (signature.some((byte, index) => byte !== 0 && byte !== 0xff && byte !== BOOT_SIGNATURE[index]))
    reject('code or data lies in the header ($0104-$014F): after the entry jump, add `ds $0150 - @`');
  rom.set(BOOT_SIGNATURE, Header.Logo);

  const { title, ramSize, cgb } = options;
  if (title !== undefined) {
    if (!/^[ -~]{0,15}$/.test(title)) reject(`the title "${title}" is not up to 15 ASCII characters`);
    rom.set(
      [...title.padEnd(15, '\0')].map((character) => character.charCodeAt(0)),
      Header.Title,
    );
  }
  if (ramSize !== undefined) {
    if (!RAM_SIZES.includes(ramSize)) reject(`no cartridge has ${ramSize} bytes of RAM`);
    rom[Header.RamSize] = RAM_SIZES.indexOf(ramSize);
  }
  const type = options.type ?? (rom[Header.Type] || (rom[Header.RamSize] ? 0x1a : sizeCode ? 0x19 : 0));
  if (type === 0 && sizeCode > 0) reject(`cartridge type $${hex(type)} has no mapper for ${needed} banks`);
  rom[Header.Type] = type;
  rom[Header.RomSize] = sizeCode;
  if (cgb !== undefined) rom[Header.Cgb] = cgb;
  writeChecksums(rom);
  return rom;
}

function writeChecksums(rom: Uint8Array): void {
  rom[Header.Checksum] = rom.subarray(Header.Title, Header.Checksum).reduce((sum, byte) => sum - byte - 1, 0);
  rom.fill(0, Header.GlobalChecksum, Header.End);
  let sum = 0;
  for (let index = 0; index < rom.length; index++) sum = (sum + rom[index]) & 0xffff;
  rom.set([sum >> 8, sum & 0xff], Header.GlobalChecksum);
}
