import { InputError } from '../../../core/input-error.js';
import type { Located, Program } from '../../../core/assembler/program.js';

const HEADER_BYTES = 16;
/** From here on, NES 2.0 and the signatures of old tools differ from iNES. */
const FIRST_FREE_BYTE = 7;
const PRG_BANK = 0x4000;
const CHR_BANK = 0x2000;
const TRAINER_BYTES = 512;
const RESET_VECTOR = 0xfffc;
/** The constants that set the low four bits of the header's byte 6, from bit 0 up. */
const FLAGS = ['INES_VERTICAL', 'INES_BATTERY', 'INES_TRAINER', 'INES_FOUR_SCREEN'];

const enum Mapper {
  Nrom,
  Mmc1,
  Uxrom,
  Cnrom,
}

/**
 * Lays a program out as an iNES file: the PRGX banks, PRG as the last bank, then CHR. Unused program ROM is
 * $FF. The constant INES_MAPPER and those of `FLAGS` set the header, and INES_BYTE_7 to INES_BYTE_15
 * replace its later bytes. PRG sections at or above INES_REPEAT_FROM are also put in every other bank,
 * beneath its own sections.
 */
export function buildNesCartridge({ sections, constants }: Program, file = 'source'): Uint8Array {
  const reject = (reason: string): never => {
    throw new InputError(`${file}: ${reason}`);
  };
  const hasVector = sections.some(
    ({ address, bytes }) => address <= RESET_VECTOR && address + bytes.length >= RESET_VECTOR + 2,
  );
  if (!hasVector)
    reject(
      'nothing is at $FFFC, the reset vector: add SECTION "Vectors", PRG[$FFFA] and `dw Nmi, Reset, Irq`',
    );

  const banksOf = (wanted: string): number =>
    sections.reduce((most, { type, bank }) => (type === wanted ? Math.max(most, bank + 1) : most), 0);
  const prgBanks = powerOfTwo(banksOf('PRGX') + 1);
  const chrBanks = powerOfTwo(banksOf('CHR'));
  const simplest = simplestMapper(prgBanks > 2, chrBanks > 1);
  const mapper = constants.get('INES_MAPPER') ?? simplest;
  if (mapper < 0 || mapper > 255) reject(`INES_MAPPER is 0 to 255, not ${mapper}`);
  if (mapper === Mapper.Nrom && simplest !== Mapper.Nrom)
    reject(`mapper 0 cannot switch ${prgBanks} banks of PRG and ${chrBanks} of CHR`);

  const prgStart = HEADER_BYTES + (constants.get('INES_TRAINER') ? TRAINER_BYTES : 0);
  const chrStart = prgStart + prgBanks * PRG_BANK;
  const rom = new Uint8Array(chrStart + chrBanks * CHR_BANK).fill(0xff, HEADER_BYTES, chrStart);
  const flags = FLAGS.reduce((bits, name, bit) => (constants.get(name) ? bits | (1 << bit) : bits), 0);
  rom.set([0x4e, 0x45, 0x53, 0x1a, prgBanks, chrBanks, (mapper << 4) | flags, mapper & 0xf0]);
  for (let index = FIRST_FREE_BYTE; index < HEADER_BYTES; index++) {
    const byte = constants.get(`INES_BYTE_${index}`) ?? rom[index];
    if (byte < 0 || byte > 255) reject(`INES_BYTE_${index} is 0 to 255, not ${byte}`);
    rom[index] = byte;
  }
  const place = (bytes: ArrayLike<number>, bank: number, address: number): void =>
    rom.set(bytes, prgStart + bank * PRG_BANK + (address % PRG_BANK));
  const repeatFrom = constants.get('INES_REPEAT_FROM') ?? Infinity;
  for (const { type, address, bytes } of sections) {
    if (type !== 'PRG') continue;
    for (let bank = address >= repeatFrom ? 0 : prgBanks - 1; bank < prgBanks; bank++)
      place(bytes, bank, address);
  }
  for (const { type, bank, address, bytes } of sections) {
    if (type === 'PRGX') place(bytes, bank, address);
    if (type === 'CHR') rom.set(bytes, chrStart + bank * CHR_BANK + address);
  }
  return rom;
}

/**
 * Source counts PRGX banks in 16 KiB. Labels and the debugger count the 8 KiB that the finest mapper switches, and
 * none on a board that cannot switch.
 */
export function inRunningBank<Place extends Located>(place: Place, rom: Uint8Array): Place {
  const { bank, address } = place;
  if (address < 0x8000 || address >= 0xc000 || rom[4] <= 2) return place;
  return { ...place, bank: 2 * bank + ((address >> 13) & 1) };
}

function simplestMapper(switchesPrg: boolean, switchesChr: boolean): Mapper {
  if (switchesPrg) return switchesChr ? Mapper.Mmc1 : Mapper.Uxrom;
  return switchesChr ? Mapper.Cnrom : Mapper.Nrom;
}

function powerOfTwo(count: number): number {
  return count === 0 ? 0 : 2 ** Math.ceil(Math.log2(count));
}
