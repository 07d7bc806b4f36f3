// OAM is twenty rows of four 16-bit words. Its bit lines are reset between the PPU's reads, but not when the CPU
// selects it as well. The row that was open last then overwrites the next one, except in the one word that is
// addressed. There three values meet: the old row's, the new row's, and the word that was read last.
// Circuit and ripple counter are inferred. The patterns are from Pan Docs, SameBoy and DocBoy's tests.

const ROW_BYTES = 8;
const LAST_ROW = 19;
/** In each row the scan reads word 0 and then word 2: the Y and X of two objects. */
const LAST_SCANNED = 4;

type Vote = (stale: number, fresh: number, latched: number) => number;

const majority: Vote = (stale, fresh, latched) => (stale & fresh) | (stale & latched) | (fresh & latched);
const onesWin: Vote = (stale, fresh, latched) => stale | (fresh & latched);

/** A write, or a 16-bit increment or decrement, as the scan opens `row`. [ppu.oam-bug.write] */
export function corruptByWrite(oam: Uint8Array, row: number): void {
  overwrite(oam, (row - 1) * ROW_BYTES + LAST_SCANNED, row * ROW_BYTES, majority);
}

/** A read damages the previous row's first word too, and reaches every row on the counter's way. [ppu.oam-bug.read] */
export function corruptByRead(oam: Uint8Array, row: number): void {
  const start = row * ROW_BYTES;
  const previous = start - ROW_BYTES;
  // The scan's counter ripples, so between rows 11 and 12 it passes through 10 and 8.
  const passed = row & 1 ? [] : row & 2 ? [row - 2] : [row - 2, row - 4];
  for (let byte = 0; byte < 2; byte++) {
    let all = oam[start + byte] & oam[previous + LAST_SCANNED + byte];
    let any = oam[start + byte] | oam[previous + LAST_SCANNED + byte];
    for (const other of passed) {
      all &= oam[other * ROW_BYTES + byte];
      any |= oam[other * ROW_BYTES + byte];
    }
    oam[previous + byte] = all | (oam[previous + byte] & (passed.length > 0 ? any : 0xff));
  }
  // The longest carries rest at 0 for long enough to overwrite that row too.
  if (row % 8 === 0) passed.push(0);
  for (const target of [row, ...passed]) oam.copyWithin(target * ROW_BYTES, previous, start);
}

/** The scan opens row 0 straight after the CPU's access to `offset`. [ppu.oam-bug.first-row] */
export function corruptFirstRow(oam: Uint8Array, offset: number, reading: boolean): void {
  overwrite(oam, offset, 0, reading ? onesWin : majority);
  if (reading) oam.copyWithin(offset & ~7, 0, ROW_BYTES);
}

/** The CPU's access to `offset` comes straight after the scan's last read. [ppu.oam-bug.last-row] */
export function corruptAfterLastRow(oam: Uint8Array, offset: number, reading: boolean): void {
  const lastRow = LAST_ROW * ROW_BYTES;
  overwrite(oam, lastRow + LAST_SCANNED, offset, reading && (offset & 6) === 6 ? onesWin : majority);
  if (reading) oam.copyWithin(lastRow, offset & ~7, (offset & ~7) + ROW_BYTES);
}

/** OAM is addressed at offset `next` while its lines still hold what was read at offset `last`. */
function overwrite(oam: Uint8Array, last: number, next: number, vote: Vote): void {
  for (let byte = 0; byte < 2; byte++) {
    const latched = oam[(last & ~1) + byte];
    for (let column = byte; column < ROW_BYTES; column += 2) {
      const stale = oam[(last & ~7) + column];
      const target = (next & ~7) + column;
      oam[target] = (column & 6) === (next & 6) ? vote(stale, oam[target], latched) : stale;
    }
  }
}
