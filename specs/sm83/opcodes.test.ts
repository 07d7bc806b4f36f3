import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { measureInstructions } from '../../harness/consoles/gameboy/measure.js';

// opcodes.csv was written from gb-ctr and Pan Docs, not from the decoder.
it('[cpu.timing.cycles] every instruction, when run, has the length, cycles and flags in opcodes.csv', () => {
  const rows = parse(readFileSync(new URL('../opcodes.csv', import.meta.url)), { columns: true });
  expect(rows).toHaveLength(500);
  expect(measureInstructions()).toEqual(
    rows.map((row) => ({
      opcode: Number(row.opcode),
      mnemonic: row.mnemonic,
      length: Number(row.bytes),
      cycles: Number(row['m-cycles']),
      cyclesNotTaken: Number(row['m-cycles not taken']) || undefined,
      flags: row.z + row.n + row.h + row.c,
    })),
  );
});
