import { expect, test } from 'vitest';
import { coreFolders, findCore } from '../libretro/find.js';
import { offsetInRegion } from '../libretro/memory-map.js';
import { convertFrame, PixelFormat } from '../libretro/pixels.js';
import { GAME_BOY_LIBRETRO } from '../../consoles/gameboy/libretro.js';
import { workspace } from '../../cli/tests/support.js';

const { path, write } = workspace();

test.each([
  [PixelFormat.Xrgb1555, Uint16Array.of(0x7c00, 0x03e0, 0x1234, 0x001f, 0x8000)],
  [PixelFormat.Rgb565, Uint16Array.of(0xf800, 0x07e0, 0x1234, 0x001f, 0x0000)],
  [PixelFormat.Xrgb8888, Uint32Array.of(0xff0000, 0x00ff00, 0x1234, 0x0000ff, 0xff000000)],
])('pixel format %i, with a pitch wider than the row', (format, cells) => {
  const frame = {
    format,
    width: 2,
    height: 2,
    pitch: 3 * cells.BYTES_PER_ELEMENT,
    bytes: new Uint8Array(cells.buffer),
  };
  expect([...convertFrame(frame).pixels]).toEqual([
    255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 0, 0, 0, 255,
  ]);
});

test("a core's greys become the four shades, and its colours five bits a channel", () => {
  const restore = GAME_BOY_LIBRETRO.restoreColour!;
  expect([0xadaaad, 0x525152, 0xf8f8f8].map((colour) => restore(colour, 'dmg'))).toEqual([
    0xaaaaaa, 0x555555, 0xffffff,
  ]);
  expect(restore(0x00fb84, 'cgb')).toBe(0x00ff84);
});

test('memory descriptors select, disconnect and mirror', () => {
  const plain = { start: 0xc000, select: 0, disconnect: 0, len: 0x1000 };
  expect([0xbfff, 0xc000, 0xcfff, 0xd000].map((address) => offsetInRegion(plain, address))).toEqual([
    undefined,
    0,
    0xfff,
    undefined,
  ]);
  const mirrored = { start: 0, select: 0xe000, disconnect: 0, len: 0x800 };
  expect([0x1801, 0x2000].map((address) => offsetInRegion(mirrored, address))).toEqual([1, undefined]);
  expect(offsetInRegion({ start: 0x8000, select: 0x8000, disconnect: 0x8000, len: 0 }, 0x18001)).toBe(0x8001);
});

test('cores are found by name, in the folders of each platform', () => {
  const core = write('cores/SameBoy_libretro.dylib', '');
  expect(findCore('sameboy', [path('none'), path('cores')])).toBe(core);
  expect(() => findCore('mgba', [path('cores')])).toThrow('libretro:mgba: no such core (installed: SameBoy)');
  expect(coreFolders('linux', { MCYCLE_CORES: '/mine' }, '/home').slice(0, 2)).toEqual([
    '/mine',
    '/home/.config/retroarch/cores',
  ]);
  expect(coreFolders('darwin', {}, '/home')).toContain('/home/Library/Application Support/RetroArch/cores');
  expect(coreFolders('win32', {}, '/home')[0]).toMatch(/^C:\\RetroArch-Win64.cores$/);
});
