import { execFileSync } from 'node:child_process';
import koffi from 'koffi';
import { describe, expect, test } from 'vitest';
import { ENVIRONMENT, JOYPAD, MEMORY, STRUCTS } from '../libretro/core.js';
import { PixelFormat } from '../libretro/pixels.js';
import { verify } from '../../index.js';
import { distinctRomTests, passesIn } from '../../suites/tests/do-nothing.js';
import { png, rom, statuses, store, workspace } from '../../cli/tests/support.js';

// Before `workspace` hides the user's cache.
const builtIn = await distinctRomTests();
const { path, write, run } = workspace();
const compile = (name, source, ...flags) => {
  execFileSync('cc', [
    '-I/usr/include/libretro-common',
    ...flags,
    '-o',
    path(name),
    write(`${name}.c`, source),
  ]);
  return path(name);
};

test('the numbers and structures are those of libretro.h', () => {
  const prefixed = (prefix, values) =>
    Object.entries(values).map(([name, value]) => [prefix + name.toUpperCase(), value]);
  const facts = [
    ...prefixed('RETRO_ENVIRONMENT_', ENVIRONMENT),
    ...prefixed('RETRO_MEMORY_', MEMORY),
    ...prefixed('RETRO_DEVICE_ID_JOYPAD_', JOYPAD),
    ...prefixed('RETRO_PIXEL_FORMAT_', {
      '0RGB1555': PixelFormat.Xrgb1555,
      XRGB8888: PixelFormat.Xrgb8888,
      RGB565: PixelFormat.Rgb565,
    }),
    ...Object.entries(STRUCTS).flatMap(([name, type]) => [
      [`sizeof(struct ${name})`, koffi.sizeof(type)],
      ...Object.keys(koffi.introspect(type).members!).map((field) => [
        `offsetof(struct ${name}, ${field})`,
        koffi.offsetof(type, field),
      ]),
    ]),
  ];
  const prints = facts.map(([expression]) => `printf("%ld\\n", (long)${expression});`).join('\n');
  const program = compile(
    'facts',
    `#include <stdio.h>\n#include <libretro.h>\nint main(void) {\n${prints}\n}`,
  );
  const values = execFileSync(program, { encoding: 'utf8' }).trim().split('\n');
  expect(facts.map(([expression], i) => [expression, Number(values[i])])).toEqual(facts);
});

describe.each(['gambatte', 'mgba'])('libretro:%s', (name) => {
  const spec = `libretro:${name}`;
  const memory = (address, pass) => ({ kind: 'memory', address, pass });

  test('passes bundled ROMs by cartridge RAM and by the screen, and records its version', async () => {
    const { runs } = await verify({ suites: ['bundled'], filters: ['alu/*'], emulators: [spec] });
    expect(new Set(statuses(runs[0].tests))).toEqual(new Set(['pass']));
    expect([runs[0].emulatorName!.toLowerCase(), runs[0].emulatorVersion]).toEqual([
      name,
      expect.stringMatching(/\d/),
    ]);
  });

  test('shows the four shades exactly', async () => {
    const tests = [0, 1, 2, 3].map((shade) => ({
      id: `${shade}`,
      rom: write(`${shade}.gb`, rom(store(0xff47, shade * 0x55))),
      expect: {
        kind: 'screenshot',
        images: [
          write(
            `${shade}.png`,
            png(() => 255 - shade * 0x55),
          ),
        ],
      },
    }));
    expect(statuses(await run(tests, spec))).toEqual(['pass', 'pass', 'pass', 'pass']);
  });

  test('selects the model, takes input, and skips what it cannot show', async () => {
    const identify = write('model.gb', rom('ld [$C000], a', { cgb: 0x80 }));
    const buttons = write(
      'pad.gb',
      rom('ld a, $10\nldh [$00], a\nLoop: ldh a, [$00]\nand $0F\nld [$C000], a\njr Loop'),
    );
    const tests = [
      { id: 'dmg', rom: identify, expect: memory(0xc000, 0x01) },
      { id: 'cgb', rom: identify, model: 'cgb', expect: memory(0xc000, 0x11) },
      { id: 'start', rom: buttons, input: [{ frame: 2, buttons: ['start'] }], expect: memory(0xc000, 0x07) },
      { id: 'breakpoint', rom: identify, expect: { kind: 'mooneye' } },
    ];
    expect(statuses(await run(tests, spec))).toEqual(['pass', 'pass', 'pass', 'skip']);
  });

  test('starts each test with no save', async () => {
    const body = `${store(0, 0x0a)}\nld a, [$A000]\ncp $5A\nld a, 1\njr nz, :+\ninc a\n: ld [$C000], a\n${store(0xa000, 0x5a)}`;
    const file = write('save.gb', rom(body, { type: 0x03, ramSize: 8192 }));
    expect(
      statuses(
        await run(
          ['a', 'b'].map((id) => ({ id, rom: file, expect: memory(0xc000, 1) })),
          spec,
        ),
      ),
    ).toEqual(['pass', 'pass']);
  });
});

test('a core that repeats frames is followed, and one that segfaults costs one test', async () => {
  const core = compile(
    'fake_libretro.so',
    `#include <signal.h>
    #include <string.h>
    #include <libretro.h>
    static retro_video_refresh_t video; static int frames; static unsigned short pixels[144][200];
    unsigned retro_api_version(void) { return RETRO_API_VERSION; }
    void retro_get_system_info(struct retro_system_info *info) { *info = (struct retro_system_info){"Fake", "1", "gb"}; }
    void retro_set_video_refresh(retro_video_refresh_t callback) { video = callback; }
    bool retro_load_game(const struct retro_game_info *game) { if (strstr(game->path, "segfault")) raise(SIGSEGV); return true; }
    void retro_run(void) { pixels[1][0] = 0x7fff; video(frames++ ? NULL : pixels, 160, 144, sizeof pixels[0]); }
    void retro_set_environment(retro_environment_t callback) {}
    void retro_set_audio_sample(retro_audio_sample_t callback) {}
    void retro_set_audio_sample_batch(retro_audio_sample_batch_t callback) {}
    void retro_set_input_poll(retro_input_poll_t callback) {}
    void retro_set_input_state(retro_input_state_t callback) {}
    void retro_set_controller_port_device(unsigned port, unsigned device) {}
    void retro_init(void) {} void retro_deinit(void) {} void retro_unload_game(void) {}
    void *retro_get_memory_data(unsigned id) { return NULL; }
    size_t retro_get_memory_size(unsigned id) { return 0; }`,
    '-shared',
    '-fPIC',
  );
  const images = [
    write(
      'dot.png',
      png((x, y) => (x === 0 && y === 1 ? 255 : 0)),
    ),
  ];
  const tests = ['a', 'segfault', 'b', 'c'].map((id) => ({
    id,
    rom: write(`${id}.gb`, rom('')),
    expect: { kind: 'screenshot', images, hold: 5 },
  }));
  const results = await run(tests, `libretro:${core}`);
  expect(statuses(results)).toEqual(['pass', 'crash', 'pass', 'pass']);
  expect(results[1].reason).toContain('SIGSEGV');
  await expect(run(tests, `libretro:${write('text.so', 'text')}`)).rejects.toThrow(
    'text.so: not a usable libretro core',
  );
});

/** A core that shows `ram` as its system RAM and a white screen, and runs nothing. */
const inertCore = (file, info, onLoad = '') =>
  `libretro:${compile(
    `${file}_libretro.so`,
    `#include <stdio.h>
    #include <string.h>
    #include <libretro.h>
    static retro_video_refresh_t video; static retro_environment_t ask;
    static unsigned char ram[0x2000]; static unsigned short pixels[144][160];
    unsigned retro_api_version(void) { return RETRO_API_VERSION; }
    void retro_get_system_info(struct retro_system_info *info) { *info = (struct retro_system_info){${info}}; }
    void retro_set_video_refresh(retro_video_refresh_t callback) { video = callback; }
    void retro_set_environment(retro_environment_t callback) { ask = callback; }
    bool retro_load_game(const struct retro_game_info *game) { memset(ram, 1, sizeof ram); memset(pixels, 255, sizeof pixels); return true; }
    void retro_run(void) { video(pixels, 160, 144, sizeof pixels[0]); }
    void retro_set_audio_sample(retro_audio_sample_t callback) {}
    void retro_set_audio_sample_batch(retro_audio_sample_batch_t callback) {}
    void retro_set_input_poll(retro_input_poll_t callback) {}
    void retro_set_input_state(retro_input_state_t callback) {}
    void retro_set_controller_port_device(unsigned port, unsigned device) {}
    void retro_init(void) {} void retro_deinit(void) {} void retro_unload_game(void) {} void retro_reset(void) {}
    void *retro_get_memory_data(unsigned id) { return ram; }
    size_t retro_get_memory_size(unsigned id) { return sizeof ram; }`.replace(
      'return true;',
      `${onLoad} return true;`,
    ),
    '-shared',
    '-fPIC',
  )}`;

test('a core that does nothing passes nothing in any built-in suite', async () => {
  const emulators = [inertCore('inert', '"Inert", "1", "gb|nes"')];
  expect(passesIn(await verify({ suites: [{ name: 'all', tests: builtIn }], emulators, jobs: 1 }))).toEqual(
    [],
  );
});

test('a core that reads its own file gets the patched ROM, and Nestopia is told not to crop', async () => {
  const core = inertCore(
    'path',
    '"Nestopia", "1", "nes", true',
    `unsigned char header[16]; fread(header, 1, 16, fopen(game->path, "rb"));
    struct retro_variable top = {"nestopia_overscan_v_top"}; ask(RETRO_ENVIRONMENT_GET_VARIABLE, &top);
    fprintf(stderr, "battery %d, top %s", header[6] & 2, top.value); return false;`,
  );
  const file = write('plain.nes', Buffer.concat([Buffer.from('NES\x1a\x01'), Buffer.alloc(11 + 0x4000)]));
  const [{ stderr }] = await run([{ id: 'a', rom: file, model: 'nes', expect: { kind: 'blargg' } }], core);
  expect(stderr).toContain('battery 2, top 0');
});

test('a model whose option the core never declares is skipped', async () => {
  const tests = [
    { id: 'a', rom: write('dmg.gb', rom('')), model: 'cgb', expect: { kind: 'blargg', channel: 'memory' } },
  ];
  expect(await run(tests, inertCore('old', '"Gambatte", "1", "gb"'))).toMatchObject([
    { status: 'skip', reason: 'this core cannot be made to run the ROM as cgb' },
  ]);
});
