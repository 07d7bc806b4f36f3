import fc from 'fast-check';
import { expect, it } from 'vitest';
import { INSTRUCTION_SETS } from '../../consoles/facets/instructions.js';
import { cpuNamed } from '../../consoles/index.js';

const ORIGIN = 0x4000;
const RUNS = 40;
const BYTE = fc.oneof(fc.constantFrom(0, 1, 0x0f, 0x10, 0x7f, 0x80, 0x99, 0x9a, 0xff), fc.nat(255));
const BYTES = fc.sample(BYTE, { seed: 1, numRuns: 10_007 });
let drawn = 0;
const draw = () => BYTES[drawn++ % BYTES.length];

/** What the pseudocode's names mean, as accessors of a vector's state. */
function namesOf(isSm83, state, mem) {
  const names = {};
  const define = (name, get, set) => Object.defineProperty(names, name, { get, set });
  for (const name in state)
    define(
      name.toUpperCase(),
      () => state[name],
      (value) => (state[name] = value & (name.length > 1 ? 0xffff : 0xff)),
    );
  const status = isSm83 ? 'f' : 'p';
  (isSm83 ? ['ZF', 'NF', 'HF', 'CF'] : [...'NV_BDIZC']).forEach((name, index) => {
    const mask = 0x80 >> index;
    define(
      name,
      () => Number((state[status] & mask) !== 0),
      (on) => (state[status] = (state[status] & ~mask) | (on ? mask : 0)),
    );
  });
  if (!isSm83)
    return Object.assign(names, {
      push: (byte) => (mem[0x100 + names.S--] = byte),
      pull: () => mem[0x100 + (++names.S & 0xff)],
      setNZ: (byte) => ([names.N, names.Z] = [byte & 0x80, (byte & 0xff) === 0]),
    });
  for (const pair of ['AF', 'BC', 'DE', 'HL'])
    define(
      pair,
      () => (names[pair[0]] << 8) | names[pair[1]],
      (word) => ([names[pair[0]], names[pair[1]]] = [word >> 8, word]),
    );
  return Object.assign(names, {
    push: (word) => ([mem[--names.SP], mem[--names.SP]] = [word >> 8, word]),
    pop: () => mem[names.SP++] | (mem[names.SP++] << 8),
    sleepUntil() {},
    IE: 0,
    IF: 0,
  });
}

it.each(INSTRUCTION_SETS)('the pseudocode of the $title does what the model does', (set) => {
  const isSm83 = set.name === 'sm83';
  const step = cpuNamed(isSm83 ? 'sm83' : 'nes6502').createStepper();
  let checked = 0;
  for (const opcode of set.opcodes) {
    const { pseudocode, encoding, mnemonic } = set.measure(opcode);
    if (pseudocode.length === 0) continue;
    const code = pseudocode.join('\n').replaceAll('$', '0x');
    const run = new Function(
      'names',
      'mem',
      'n8',
      'a8',
      'e8',
      'r8',
      'n16',
      'a16',
      `let result, value, low, adjustment, address, base, pointer, IME; with (names) {\n${code}\n}`,
    );
    for (let round = 0; round < RUNS; round++) {
      const [low, high] = [draw(), draw()];
      const bytes = opcode > 0xff ? [0xcb, opcode & 0xff] : [opcode, low, high];
      const state = Object.fromEntries([...(isSm83 ? 'afbcdehl' : 'axysp')].map((name) => [name, draw()]));
      Object.assign(
        state,
        { pc: ORIGIN },
        isSm83 ? { sp: (draw() << 8) | draw(), f: (round << 4) & 0xf0 } : {},
      );
      const initial = { ...state };
      // Memory takes its values as the pseudocode reads them, and the model is then given the same.
      const before = new Map(bytes.map((byte, index) => [ORIGIN + index, byte]));
      const after = new Map();
      const mem = new Proxy(
        {},
        {
          get(_, key) {
            const address = Number(key) & 0xffff;
            if (!before.has(address)) before.set(address, draw());
            return after.get(address) ?? before.get(address);
          },
          set: (_, key, value) => Boolean(after.set(Number(key) & 0xffff, value & 0xff)),
        },
      );
      state.pc += mnemonic === 'BRK' ? 1 : encoding.length;
      const [signed, word] = [(low << 24) >> 24, (high << 8) | low];
      run(namesOf(isSm83, state, mem), mem, low, low, signed, signed, word, word);

      const { final, cycles } = step({ initial: { ...initial, ram: [...before] }, steps: 1 });
      const written = new Map(
        cycles.filter((cycle) => cycle?.[2] === 'write').map(([address, value]) => [address, value]),
      );
      // Bits 4 and 5 of P are not flags.
      const summary = (registers, cells) =>
        JSON.stringify([
          Object.keys(state).map((name) => registers[name] | (name === 'p' ? 0x30 : 0)),
          [...cells].sort(),
        ]);
      if (summary(state, after) !== summary(final, written))
        expect(summary(state, after), `${mnemonic} from ${JSON.stringify(initial)}`).toBe(
          summary(final, written),
        );
    }
    checked++;
  }
  expect(checked).toBe(isSm83 ? 499 : 244);
});
