import { expect, test } from 'vitest';
import { GAME_BOY } from '../../consoles/gameboy/index.js';
import { assembleSnippet } from '../../assembler/index.js';
import { Memento } from '../memento.js';

test.each(GAME_BOY.engines)('under %s, a memento brings back registers and RAM but not ROM', (engine) => {
  const rom = new Uint8Array(0x8000);
  rom.set([0xc3, 0x50, 0x01], 0x100);
  rom.set(assembleSnippet('again: inc a :: ld [$c000], a :: ldh [$ff80], a :: jr again', 0x150), 0x150);
  const machine = GAME_BOY.createMachine(rom, { engine });
  const run = () => {
    for (let frame = 0; frame < 3; frame++) machine.runFrame();
    return [machine.time, machine.peek(0xc000), machine.peek(0xff80)];
  };
  run();
  const memento = new Memento(machine, machine.roms);
  const first = run();
  machine.roms[0][0x4000] = 0x12;
  memento.restore();
  expect(run()).toEqual(first);
  expect(machine.peek(0x4000)).toBe(0x12);
});
