import { FormatError } from '../../errors.js';
import { Cartridge } from './cartridge.js';
import { Axrom, Bnrom, Cnrom, ColorDreams, Gxrom, Uxrom } from './discrete.js';
import { parseHeader, type Header } from './header.js';
import { Mmc1 } from './mmc1.js';
import { Mmc2 } from './mmc2.js';
import { Mmc3 } from './mmc3.js';
import { Nina001 } from './nina.js';

const BOARDS = new Map<number, new (header: Header, file: Uint8Array) => Cartridge>([
  [0, Cartridge],
  [1, Mmc1],
  [2, Uxrom],
  [3, Cnrom],
  [4, Mmc3],
  [7, Axrom],
  [9, Mmc2],
  [11, ColorDreams],
  [34, Bnrom],
  [66, Gxrom],
]);

/** Two unrelated boards share number 34. Without a submapper, only the amount of CHR ROM tells them apart. */
function isNina001({ mapper, submapper, chrRomSize }: Header): boolean {
  return mapper === 34 && (submapper === 1 || (submapper === 0 && chrRomSize > 0x2000));
}

/** Builds the cartridge that a `.nes` file describes. The file is copied, never changed. */
export function loadCartridge(file: Uint8Array): Cartridge {
  const header = parseHeader(file);
  const Board = isNina001(header) ? Nina001 : BOARDS.get(header.mapper);
  if (!Board) {
    const supported = [...BOARDS.keys()].join(', ');
    throw new FormatError(`mapper ${header.mapper} is not supported (mcycle has ${supported})`);
  }
  return new Board(header, file);
}
