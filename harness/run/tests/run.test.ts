import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readPng } from '../../files/png.js';
import { runRom } from '../run-rom.js';
import { rom, send, store, workspace } from '../../cli/tests/support.js';

const { path, write, mcycle } = workspace();
const BATTERY = { type: 0x03, ramSize: 8192 };
const counter = write('counter.gb', rom(`${store(0, 0x0a)}\nld hl, $A000\ninc [hl]`, BATTERY));

test('the command prints serial output and writes the screen and the sound', () => {
  write('hello.gb', rom(`${store(0xff47, 0xff)}\n${send('Hi\n')}`));
  const { status, stdout } = mcycle(
    'run',
    'hello.gb',
    '--frames',
    '30',
    '--screenshot',
    'a.png',
    '--wav',
    'a.wav',
  );
  expect([status, stdout]).toEqual([0, 'Hi\n']);
  const { width, height, pixels } = readPng(path('a.png'));
  expect([width, height, ...pixels.subarray(0, 4)]).toEqual([160, 144, 0, 0, 0, 255]);
  const wav = readFileSync(path('a.wav'));
  expect([wav.toString('latin1', 8, 16), wav.readUInt16LE(22), wav.readUInt32LE(24)]).toEqual([
    'WAVEfmt ',
    2,
    48000,
  ]);
  expect(wav.readUInt32LE(40)).toBe(wav.length - 44);
  expect((wav.length - 44) / 4 / 48000).toBeCloseTo(30 / 59.7275, 2);
  expect(existsSync(path('hello.sav'))).toBe(false);
});

test('a battery save is read and written, unless that is turned off', async () => {
  write('counter.sav', new Uint8Array(8192).fill(5));
  await runRom(counter, { frames: 1 });
  await runRom(counter, { frames: 1 });
  await runRom(counter, { frames: 1, save: false });
  expect([...readFileSync(path('counter.sav')).subarray(0, 2)]).toEqual([7, 5]);
});

test('a save that does not fit is refused and left whole', async () => {
  const save = write('other.sav', 'short');
  await expect(runRom(counter, { save })).rejects.toThrow(`${save}: `);
  expect(readFileSync(save, 'utf8')).toBe('short');
});

test('going on from a snapshot equals never having stopped', async () => {
  const file = write('count.gb', rom('Loop: inc bc\njr Loop'));
  await runRom(file, { frames: 5, saveState: path('straight.json') });
  await runRom(file, { frames: 2, saveState: path('state.json') });
  await runRom(file, { frames: 3, loadState: path('state.json'), saveState: path('state.json') });
  expect(readFileSync(path('state.json'), 'utf8')).toBe(readFileSync(path('straight.json'), 'utf8'));
  await expect(runRom(counter, { loadState: path('state.json') })).rejects.toThrow(
    'state.json: snapshot is of a different ROM',
  );
});

test.each([
  [{ model: 'gba' }, 'unknown model "gba"'],
  [{ bootRom: write('boot.bin', 'short') }, 'boot.bin: a boot ROM for dmg has 256 bytes'],
  [{ screenshot: counter }, 'counter.gb: is named twice'],
  [{ wav: path('long.wav'), frames: 1e6 }, 'longer than the limit of 30 minutes'],
  [{ screenshot: `${counter}/a.png` }, 'a part of the path is a file'],
])('bad options are refused (%#)', async (options, message) => {
  await expect(runRom(counter, options)).rejects.toThrow(message);
});
