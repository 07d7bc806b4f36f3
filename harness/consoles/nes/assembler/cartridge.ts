import { InputError } from '../../../core/input-error.js';
import type { Program } from '../../../core/assembler/program.js';

const HEADER_BYTES = 16;
const PRG_BANK = 0x4000;
const CHR_BANK = 0x2000;
const RESET_VECTOR = 0xfffc;

const enum Mapper {
  Nrom,
  Mmc1,
  Uxrom,
  Cnrom,
}

/**
 * Lays a program out as an iNES file: the PRGX banks, PRG as the last bank, then CHR. Unused program ROM is
 * $FF. The constants INES_MAPPER, INES_VERTICAL and INES_BATTERY set the header.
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

  const chrStart = HEADER_BYTES + prgBanks * PRG_BANK;
  const rom = new Uint8Array(chrStart + chrBanks * CHR_BANK).fill(0xff, HEADER_BYTES, chrStart);
  const flags = (constants.get('INES_VERTICAL') ? 1 : 0) | (constants.get('INES_BATTERY') ? 2 : 0);
  rom.set([0x4e, 0x45, 0x53, 0x1a, prgBanks, chrBanks, (mapper << 4) | flags, mapper & 0xf0]);
  for (const { type, bank, address, bytes } of sections) {
    const prgStart = HEADER_BYTES + (type === 'PRG' ? prgBanks - 1 : bank) * PRG_BANK;
    rom.set(bytes, (type === 'CHR' ? chrStart + bank * CHR_BANK : prgStart) + (address % PRG_BANK));
  }
  return rom;
}

function simplestMapper(switchesPrg: boolean, switchesChr: boolean): Mapper {
  if (switchesPrg) return switchesChr ? Mapper.Mmc1 : Mapper.Uxrom;
  return switchesChr ? Mapper.Cnrom : Mapper.Nrom;
}

function powerOfTwo(count: number): number {
  return count === 0 ? 0 : 2 ** Math.ceil(Math.log2(count));
}
