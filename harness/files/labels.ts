/** The label files of assemblers, linkers and other debuggers. Nothing here needs Node. */
import type { Label } from '../core/assembler/program.js';
import { InputError } from '../core/input-error.js';
import { hasSignature, linesOf, withoutDebris } from './text.js';

/** The labels on a line (none, for a constant), or undefined if the line is not in this format. */
type Format = (line: string, origin: Origin) => Label[] | undefined;

interface Origin {
  readonly file: string;
  /** Of a NES ROM; otherwise 0. */
  readonly prgBytes: number;
}

const BANK = 0x4000;
/** The debugger counts a NES cartridge's banks in these, and gives none to a cartridge of up to 32 KiB. */
const NES_BANK = 0x2000;
const NES_UNBANKED = 0x8000;

/** Where each of Mesen's kinds of RAM begins, under its names in versions 1 and 2. */
// prettier-ignore
const MESEN_RAM: Readonly<Record<string, number>> = {
  R: 0, NesInternalRam: 0, G: 0, NesMemory: 0, S: 0x6000, NesSaveRam: 0x6000, W: 0x6000, NesWorkRam: 0x6000,
  GameboyMemory: 0, GBREG: 0, GbVideoRam: 0x8000, GbCartRam: 0xa000, GBSRAM: 0xa000,
  GbWorkRam: 0xc000, GBWRAM: 0xc000, GbHighRam: 0xff80, GBHRAM: 0xff80,
};

const FORMATS: readonly Format[] = [mesen, rgbds, vice, ld65, fceux, assignment];

/** `rom` is needed for the formats that count from the start of a NES cartridge. */
export function parseLabels(text: string, file: string, rom?: Uint8Array): Label[] {
  const origin = { file, prgBytes: rom && hasSignature(rom, 'NES\x1a') ? rom[4] * BANK : 0 };
  let inLabels = true;
  return linesOf(withoutDebris(text)).flatMap((whole, index) => {
    const line = whole.replace(/;.*/, '').trim();
    // WLA-DX writes its labels under [labels], among other headings.
    if (/^\[.*\]$/.test(line)) inLabels = /^\[labels\]$/i.test(line);
    // FCEUX continues a comment with a backslash.
    if (/^($|[[\\#]|\/\/)/.test(line) || !inLabels) return [];
    for (const format of FORMATS) {
      const labels = format(line, origin);
      if (labels) return labels;
    }
    throw new InputError(
      `${file}:${index + 1}: expected "BANK:ADDRESS Name", such as "00:0150 Main", or a label from ld65, FCEUX or Mesen`,
    );
  });
}

function label(name: string, address: number, bank = 0): Label[] {
  return name ? [{ name, bank, address: address & 0xffff }] : [];
}

/** `01:4000 Name`. A bank that is no number, such as `BOOT` or `??`, stands for any. */
function rgbds(line: string): Label[] | undefined {
  const [, bank, address, name] =
    /^(?:([^\s:]+)\s*:\s*)?(?:\$|0x)?([\da-f]+)\s+([^\s=]\S*)/i.exec(line) ?? [];
  if (name === undefined || /^DEF \S+ 0x/.test(line)) return undefined;
  // A line with no bank and a short or long number is an exported constant.
  if (bank === undefined && address.length !== 4) return [];
  return label(name, parseInt(address, 16), Number(`0x${bank?.replace(/^(\$|0x)/, '')}`) || 0);
}

/** `al 00C000 .Reset`, from `ld65 -Ln`. */
function vice(line: string): Label[] | undefined {
  const [, address, name] = /^al\s+(?:C:)?([\da-f]+)\s+\.?(\S+)/i.exec(line) ?? [];
  return name === undefined ? undefined : label(name, parseInt(address, 16));
}

/** `sym id=0,name="Reset",val=0xC000,type=lab`, among the other records of `ld65 --dbgfile`. */
function ld65(line: string): Label[] | undefined {
  if (!/^[a-z]+\s+[a-z]+=\S/.test(line)) return undefined;
  const [, name] = /^sym\s.*\bname="([^"]*)".*\btype=lab\b/.exec(line) ?? [];
  return label(name, Number(/\bval=(\w+)/.exec(line)?.[1]));
}

/** `$C000#Reset#comment`. The file's name gives the 16 KiB bank: `game.nes.2.nl`. */
function fceux(line: string, { file, prgBytes }: Origin): Label[] | undefined {
  const [, digits, name] = /^\$([\da-f]{1,4})(?:\/[\da-f]+)?#([^#]*)/i.exec(line) ?? [];
  if (digits === undefined) return undefined;
  const address = parseInt(digits, 16);
  const [, bank] = /\.([\da-f]+)\.nl$/i.exec(file) ?? [];
  const isBanked = bank !== undefined && address >= 0x8000 && prgBytes > NES_UNBANKED;
  return label(
    name.trim(),
    address,
    isBanked ? Math.floor((parseInt(bank, 16) * BANK + (address % BANK)) / NES_BANK) : 0,
  );
}

/** `NesPrgRom:3FFA:Name:comment`, where the number counts from the start of that memory. */
function mesen(line: string, { prgBytes }: Origin): Label[] | undefined {
  const [, memory, digits, name] = /^([a-z]+):([\da-f]+)(?:-[\da-f]+)?:([^:]*)/i.exec(line) ?? [];
  if (memory === undefined) return undefined;
  const offset = parseInt(digits, 16);
  if (memory === 'P' || memory === 'NesPrgRom') {
    if (prgBytes <= NES_UNBANKED) return label(name, 0x10000 - (prgBytes || NES_UNBANKED) + offset);
    // Only the running mapper knows where a bank appears. Most keep the last at $C000.
    const start = offset >= prgBytes - BANK ? 0xc000 : 0x8000;
    return label(name, start + (offset % BANK), Math.floor(offset / NES_BANK));
  }
  if (memory === 'GbPrgRom' || memory === 'GBPRG') return banked(name, offset, 0, BANK);
  if (!Object.hasOwn(MESEN_RAM, memory)) return [];
  const start = MESEN_RAM[memory];
  if (start === 0xc000) return banked(name, offset, start, 0x1000);
  return start === 0 ? label(name, offset) : label(name, start + (offset & 0x1fff), offset >> 13);
}

/** In a memory whose first bank is fixed, and followed by a window on the others. */
function banked(name: string, offset: number, start: number, size: number): Label[] {
  const bank = Math.floor(offset / size);
  return label(name, start + (bank > 0 ? size : 0) + (offset % size), bank);
}

/** `Reset = $C000` from NESASM, and `DEF _main 0x14150` from SDCC, where the bank is above the address. */
function assignment(line: string): Label[] | undefined {
  if (/^LOAD /.test(line)) return [];
  const [, name, digits] =
    /^(\S+?)\s*=\s*\$([\da-f]+)$/i.exec(line) ?? /^DEF (\S+) 0x(\w+)$/.exec(line) ?? [];
  return name === undefined ? undefined : label(name, parseInt(digits, 16), parseInt(digits, 16) >> 16);
}
