import { describe, expect, it } from 'vitest';
import { GameBoy, LinkCable } from '../../../model/index.js';
import { cartridge, DIV, IF, rig, SB, SC } from './rig.js';

/** Sends a byte with the given SC, sleeps until the serial interrupt, and stores what came. */
const player = (byte, control) =>
  new GameBoy(
    cartridge(`ld a, 8
      ldh [$ff], a
      ld a, ${byte}
      ldh [$01], a
      ld a, ${control}
      ldh [$02], a
      halt
      ldh a, [$01]
      ldh [$80], a
      ldh a, [$04]
      ldh [$81], a
      jr @`),
  );
const received = ({ first, second }) => [first.peek(0xff80), second.peek(0xff80)];

describe('a link cable', () => {
  it.each([0x80, 0x00])('[serial.link] swaps a byte with a console whose SC is %i', (control) => {
    const cable = new LinkCable(player(0xa7, 0x81), player(0x3c, control));
    cable.runFrame();
    expect(received(cable)).toEqual([0x3c, 0xa7]);
    expect(cable.second.peek(0xff81)).toBe(cable.first.peek(0xff81));
  });

  it('[serial.link] carries nothing between two consoles that both wait for a clock', () => {
    const cable = new LinkCable(player(0xa7, 0x80), player(0x3c, 0x80));
    cable.runFrame();
    expect([received(cable), cable.first.peek(SC)]).toEqual([[0, 0], 0xfe]);
  });

  it('keeps the consoles together over many short runs', () => {
    const cable = new LinkCable(player(1, 0x81), new GameBoy(cartridge('call @')));
    for (let run = 0; run < 2000; run++) cable.runDots(5);
    expect(Math.abs(cable.first.dots - cable.second.dots)).toBeLessThanOrEqual(24);
  });

  it('fits only free ports, and frees them when it is unplugged', () => {
    const cable = new LinkCable(player(0xa7, 0x81), player(0x3c, 0x80));
    expect(() => new LinkCable(cable.first, player(0, 0))).toThrow('already has a link cable');
    cable.unplug();
    expect(() => new LinkCable(cable.first, cable.first)).toThrow('two consoles');
    cable.runFrame();
    expect(received(cable)).toEqual([0xff, 0]);
  });
});

it.each([
  [30, 0x00],
  [90, 0x01],
  [990, 0xff],
])(
  '[serial.abort] stopping a transfer after %i M-cycles leaves SB at %i, with no interrupt',
  (cycles, data) => {
    const { read, write, wait } = rig();
    write(DIV, 0);
    write(SC, 0x81);
    wait(cycles);
    write(SC, 0);
    expect([read(SB), read(IF)]).toEqual([data, 0xe0]);
  },
);
