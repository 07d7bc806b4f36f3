import { FormatError } from '../../errors.js';
import { isPadded } from '../../padding.js';
import type { Cartridge } from './cartridge.js';
import { RTC_MASKS } from './real-time-clock.js';

// A `.sav` file is the cartridge's RAM. A clock follows it as ten little-endian 32-bit words (the counters,
// then the latched copies) and a Unix time of 64 bits, or of 32 in older files.
const CLOCK_BYTES = 48;
const OLD_CLOCK_BYTES = 44;

export function exportSave(
  { header, mapper, realTimeClock }: Cartridge,
  unixSeconds: number,
): Uint8Array | undefined {
  if (!header.hasBattery) return undefined;
  const save = new Uint8Array(mapper.ram.length + (realTimeClock ? CLOCK_BYTES : 0));
  save.set(mapper.ram);
  if (realTimeClock) {
    realTimeClock.catchUp();
    const footer = new DataView(save.buffer, mapper.ram.length);
    [...realTimeClock.counters, ...realTimeClock.latched].forEach((value, word) =>
      footer.setUint8(word * 4, value),
    );
    footer.setBigUint64(40, BigInt(Math.floor(unixSeconds)), true);
  }
  return save;
}

/**
 * Also takes saves as other emulators size them. The clock resumes from where it was saved: the model knows
 * nothing of the time in between.
 */
export function importSave({ header, mapper: { ram }, realTimeClock }: Cartridge, save: Uint8Array): void {
  const footer = [CLOCK_BYTES, OLD_CLOCK_BYTES].find((size) => save.length % 256 === size) ?? 0;
  const cells = save.subarray(0, save.length - footer);
  if (header.mapper === 'mbc2' && 2 * cells.length === ram.length) {
    // mGBA packs two of MBC2's four-bit cells into a byte, the first in the low half.
    ram.forEach((_, index) => (ram[index] = 0xf0 | (cells[index >> 1] >> (4 * (index & 1)))));
  } else if (cells.length === ram.length || save.length === 0 || isPadded(cells, ram.length)) {
    ram.set(cells.subarray(0, ram.length));
  } else {
    const expected = realTimeClock ? `${ram.length} or ${ram.length + CLOCK_BYTES}` : ram.length;
    throw new FormatError(`save has ${save.length} bytes, and this cartridge's has ${expected}`);
  }
  if (!realTimeClock || footer === 0) return;
  realTimeClock.catchUp();
  RTC_MASKS.forEach((mask, register) => {
    realTimeClock.counters[register] = save[cells.length + register * 4] & mask;
    realTimeClock.latched[register] = save[cells.length + 20 + register * 4] & mask;
  });
}
