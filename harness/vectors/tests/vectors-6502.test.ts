import { expect, test } from 'vitest';
import { ModuleEmulator } from '../../emulators/module.js';
import { referenceModule } from '../../emulators/reference.js';
import { runVectors } from '../../index.js';
import { checkVectors } from '../../suites/check-vectors.js';
import { parseVectors } from '../read.js';
import { workspace } from '../../cli/tests/support.js';

const { write } = workspace();

function vector(code, initial, final) {
  const ram = code.map((byte, i) => [0x200 + i, byte]);
  const start = { pc: 0x200, s: 0xfd, a: 0, x: 0, y: 0, p: 0x24, ram, ...initial };
  const cycles = ram.map((cell) => [...cell, 'read']);
  return structuredClone({ name: 'one', initial: start, final: { ...start, pc: 0x202, ...final }, cycles });
}

/** $09 + $01 with D set. */
const add = (sum) => vector([0x69, 0x01], { a: 0x09, p: 0x2c }, { a: sum });
const load = () => vector([0xa9, 0x80], {}, { a: 0x80, p: 0xa4 });
const check = (vectors, changes) =>
  checkVectors(new ModuleEmulator({ ...referenceModule(), ...changes }), parseVectors(vectors, 'a.json'));

test('decimal results tell the two sets apart; failing that, the folder does', () => {
  const cpuOf = (vectors, path) => parseVectors(vectors, path).cpu.name;
  expect(cpuOf([add(0x10)], 'nes6502/69.json')).toBe('6502');
  expect(cpuOf([add(0x0a)], '6502/69.json')).toBe('nes6502');
  expect(cpuOf([load()], '6502/sets/nes6502/v1/a9.json')).toBe('nes6502');
  expect(cpuOf([load()], 'nes6502/6502/v1/a9.json')).toBe('6502');
  expect(() => cpuOf([load()], 'wdc65c02/v1/a9.json')).toThrow('mcycle has only the NMOS 6502');
});

test('an emulator with one of the CPUs runs what suits both, and skips the rest', async () => {
  expect(await check([load()], { cpus: ['nes6502'] })).toMatchObject({
    status: 'pass',
    vectors: { opcode: 0xa9, mnemonic: 'lda #n8' },
  });
  expect(await check([add(0x10)], { cpus: ['nes6502'] })).toEqual({
    status: 'skip',
    reason: 'the emulator cannot single-step the 6502',
  });
});

test('naming the CPU overrides the contents, and a file that mixes the two fails', async () => {
  expect(await runVectors([write('a.json', [add(0x0a)])], { cpu: '6502' })).toMatchObject({ failed: 1 });
  expect(await runVectors([write('b.json', [add(0x0a), add(0x10), add(0x10)])])).toMatchObject({
    passed: 2,
    failed: 1,
  });
  await expect(runVectors([write('c.json', [load()])], { cpu: '6520' })).rejects.toThrow(
    'unknown CPU "6520"',
  );
});

test('a failure shows the instruction and names the flags', async () => {
  const { vectors } = await check([vector([0xa9, 0x80], {}, { a: 0x80, p: 0x26 })], {});
  expect(vectors!.failures![0].message).toMatch(
    /^lda #\$80 .*P: expected \$26 \[---IZ-\], got \$A4 \[N--I--\]: flag N should be clear, flag Z should be set/s,
  );
});

test('a missing register is named', () => {
  expect(() => parseVectors([vector([0xa9, 0], { p: undefined }, {})], 'a.json')).toThrow(
    'a.json: test "one": initial.p is missing',
  );
});
