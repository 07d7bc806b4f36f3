import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Nes } from '../../model/nes/machine.js';
import { buildRom } from './rig.js';

const isJam = (byte: number) => (byte & 0x0f) === 2 && (byte < 0x80 || (byte & 0x10) !== 0);

/** RAM and ROM full of noise, which runs as every instruction, with interrupts and banks that change. */
function noisy(noise: Uint8Array, mapper: number, shortcuts: boolean): Nes {
  const code = (at: number) => (isJam(noise[at % noise.length]) ? 0xa9 : noise[at % noise.length]);
  const rom = buildRom({ mapper, prgBanks: 4 }).map((byte, at) => (at < 16 ? byte : code(at)));
  const nes = new Nes(rom, { shortcuts, ppuWarmUp: false });
  for (let address = 0; address < 0x800; address++) nes.poke(address, code(address + 77));
  return nes;
}

it('running instructions without their bus cycles changes nothing', () => {
  const noise = fc.noBias(fc.uint8Array({ minLength: 4099, maxLength: 4099 }));
  fc.assert(
    fc.property(noise, fc.constantFrom(0, 2, 4), (noise, mapper) => {
      const [fast, plain] = [true, false].map((shortcuts) => {
        const nes = noisy(noise, mapper, shortcuts);
        // Noise soon falls into a loop, so it is started afresh many times, each a few lines short of VBlank.
        return Array.from({ length: 150 }, (_, round) => {
          nes.catchUp();
          Object.assign(nes.ppu, { line: 239, dot: 0 }).disturb();
          nes.poke(0x2000, noise[round]);
          Object.assign(nes.cpu, { jammed: false, pc: round % 4 ? 0xffff - round * 211 : round * 13 });
          nes.runFrame();
          const { a, x, y, s, p, pc, interruptIsNext } = nes.cpu;
          const sum = nes.bus.ram.reduce((sum, byte) => (sum * 31 + byte) | 0, 0);
          return [a, x, y, s, p, pc, interruptIsNext, nes.cycles, nes.peek(0x5000), sum].join();
        });
      });
      expect(fast).toEqual(plain);
    }),
    { numRuns: 12, endOnFailure: true },
  );
});

it.each([
  ['a method of the CPU', ({ cpu }) => [cpu, 'step']],
  ['a method of the bus', ({ bus }) => [bus, 'read']],
])('a tool that replaces %s sees every instruction', (_, target) => {
  const nes = new Nes(buildRom());
  const [part, name] = target(nes);
  const original = part[name].bind(part);
  let calls = 0;
  part[name] = (...parameters) => (calls++, original(...parameters));
  nes.runFrame();
  expect(calls).toBeGreaterThan(9000);
});
