import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { workspace } from '../../cli/tests/support.js';
import { consoleOfModel } from '../../consoles/index.js';
import { runBuild } from '../../emulators/build.js';
import { openEmulator } from '../../emulators/open.js';
import { readProject } from '../../suites/project.js';
import { initProject } from '../init.js';
import { LANGUAGES } from '../languages.js';

const { path } = workspace();

/**
 * A toy for each numbered place. It keeps the ROM's first byte, frames add 1 to that, and a reset clears it. Addresses
 * from $8000 cannot be read, and the others give that count. A pixel is the count, its y, and the first two buttons.
 * A step adds the byte at address 1 to A, stores 9 there and takes 3 cycles.
 */
const C = {
  0: 'static unsigned count, keys;',
  1: 'count = rom[0]; return size > 1;',
  2: 'count++; puts("noise"); SERIAL',
  3: 'return count << 16 | y << 8 | keys;',
  4: 'return address < 0x8000 ? (int)count : -1;',
  5: 'keys = held & 3;',
  6: 'registers[0] += ram[1]; ram[1] = 9; return 3;',
  reset: 'count = 0;',
};
const TOYS = {
  c: C,
  cpp: C,
  rust: {
    0: 'struct Console(u8, u8);',
    1: 'if rom.len() > 1 { Some(Console(rom[0], 0)) } else { None }',
    2: 'self.0 += 1;',
    3: '(self.0 as u32) << 16 | (y as u32) << 8 | self.1 as u32',
    4: 'if address < 0x8000 { Some(self.0) } else { None }',
    5: 'self.1 = held & 3;',
    6: 'registers[0] += ram[1] as usize; ram[1] = 9; 3',
    serial: 'vec![200]',
    reset: 'self.0 = 0;',
  },
  python: {
    1: 'self.count, self.keys = rom[0], 0\n        if len(rom) < 2: raise NotImplementedError',
    2: 'self.count += 1; print("noise")',
    3: 'return b"".join(bytes([self.count, y, self.keys]) * WIDTH for y in range(HEIGHT))',
    4: 'return self.count if address < 0x8000 else None',
    5: 'self.keys = 2 * len(held)',
    6: 'registers["a"] += ram[1]; ram[1] = 9; return 3',
    serial: 'return [200]',
    reset: 'self.count = 0',
  },
  java: {
    0: 'static int count, keys;',
    1: 'count = rom[0]; return rom.length > 1;',
    2: 'count++; System.out.println("noise");',
    3: 'return count << 16 | y << 8 | keys;',
    4: 'return address < 0x8000 ? count : -1;',
    5: 'keys = held & 3;',
    6: 'registers[0] += ram[1]; ram[1] = 9; return 3;',
    serial: 'return new byte[] {(byte) 200};',
    reset: 'count = 0;',
  },
  go: {
    0: 'count, keys int',
    1: 'if len(rom) < 2 { return nil }; return &Console{count: int(rom[0])}',
    2: 'c.count++; os.Stdout.WriteString("noise")',
    3: 'return c.count<<16 | y<<8 | c.keys',
    4: 'if address >= 0x8000 { return -1 }; return c.count',
    5: 'c.keys = 2 * len(held)',
    6: 'registers["a"] += int(ram[1]); ram[1] = 9; return 3',
    serial: 'return []byte{200}',
    reset: 'c.count = 0',
  },
  javascript: {
    1: 'this.count = rom[0]; this.height = model === "nes" ? 240 : 144; if (rom.length < 2) return { unsupported: "short" };',
    2: 'this.count++; console.log("noise");',
    3: 'const width = this.height === 240 ? 256 : 160; return new Uint8Array(3 * width * this.height).map((_, i) => [this.count, i / 3 / width, this.keys][i % 3]);',
    4: 'return address < 0x8000 ? this.count : undefined;',
    5: 'setButtons(held) { this.keys = 2 * held.length; },',
    6: 'step: ({ initial }) => ({ final: { ...initial, a: initial.a + initial.ram[0][1], ram: [[1, 9], [2, 0]] }, cycles: 3 }),',
    serial: 'takeSerial: () => [200],',
    reset: 'reset() { this.count = 0; },',
  },
};
TOYS.csharp = {
  ...TOYS.java,
  1: 'count = rom[0]; return rom.Length > 1;',
  2: 'count++; Console.WriteLine("noise");',
  serial: 'return new byte[] { 200 };',
};

function fillIn(file, toy, port, cpu) {
  const isC = toy === C;
  const quoted = (name) => (isC ? `\\"${name}\\"` : `"${name}"`);
  const text = readFileSync(file, 'utf8')
    .replace(/^(\s*).*FILL IN (\d).*/gm, (_, indent, place) => indent + toy[place === '7' ? port : place])
    .replace('enum { WIDTH', (rest) => `${C[0]}\n${rest}`)
    .replace('SERIAL', port === 'serial' ? 'serial_sent(200);' : '')
    .replace(`${quoted('screen')},`, (first) => `${first}${quoted('input')},${quoted(port)},`)
    .replace(
      /^(#define CPUS "|.*\bcpus\b.*= (?:&?\[(?!\]string)|(?:\[\]string)?\{))/im,
      (start) => start + quoted(cpu),
    );
  writeFileSync(file, text);
}

describe.each(Object.keys(LANGUAGES))('%s', (language) => {
  test.each([
    ['gameboy', 'dmg', 'serial'],
    ['nes', 'nes', 'reset'],
  ])('for the %s builds as it is written, and passes on all that it is given', async (name, model, port) => {
    const { adapter, project } = initProject(language, path(`${language} ${name}`), name);
    const { spec, build, folder } = readProject(project).emulator;
    const {
      screen,
      buttons,
      cpus: [cpu],
    } = consoleOfModel(model);
    const session = async (use) => {
      if (build)
        await runBuild(build.replace('-O2', '-Wall -Werror'), folder).catch(({ stderr }) =>
          expect.unreachable(stderr),
        );
      const emulator = await openEmulator(spec, { folder, timeout: 86_400 });
      const load = (...bytes) =>
        emulator.load({ rom: Uint8Array.from(bytes), path: 'a "b" é.rom', model, frames: 9 });
      await use(emulator, load).finally(() => emulator.close());
    };
    await session(async (emulator, load) => {
      await load(5, 0);
      expect(await emulator.run({ frames: 1, screen: true, memory: [[0, 1]] })).toMatchObject({
        screen,
        memory: [null],
      });
      // Nothing changes, so all run on but Python, whose emulators take far longer than a request.
      const quiet = await emulator.run({ frames: 1, upTo: 3, screen: true });
      expect(quiet.frames).toBe(language === 'python' ? 1 : 3);
    });

    fillIn(adapter, TOYS[language], port, cpu.name);
    await session(async (emulator, load) => {
      expect(emulator.capabilities).toMatchObject({
        cpus: [cpu.name],
        features: expect.arrayContaining(['input', port]),
      });
      await expect(load(5)).rejects.toMatchObject({ status: 'skip' });
      await load(5, 0);
      const seen = await emulator.run({
        frames: 1,
        buttons: [buttons[1]],
        screen: true,
        memory: [
          [0x7ffe, 2],
          [0x7fff, 2],
        ],
      });
      expect(seen).toMatchObject({ memory: [[6, 6], null], ...(port === 'serial' && { serial: [200] }) });
      expect([...seen.screen.pixels.slice(-4)]).toEqual([6, screen.height - 1, 2, 255]);
      expect((await emulator.run({ frames: 0, screen: true })).screen).toBeUndefined();
      expect((await emulator.run({ frames: 1, upTo: 9, memory: [[0, 1]] })).frames).toBe(1);
      const after = await emulator.run({ frames: 2, reset: port === 'reset', buttons: [], memory: [[0, 1]] });
      expect(after.memory).toEqual([[port === 'reset' ? 2 : 9]]);

      const registers = {
        pc: 1,
        sp: 2,
        s: 3,
        p: 4,
        x: 5,
        y: 6,
        f: 0,
        b: 7,
        c: 8,
        d: 9,
        e: 10,
        h: 11,
        l: 12,
        ime: 0,
      };
      const outcomes = [];
      const initial = {
        ...registers,
        a: 40,
        ram: [
          [1, 2],
          [2, 0],
        ],
      };
      await emulator.step(cpu.name, [{ initial, steps: 1 }], (outcome) => outcomes.push(outcome));
      expect(outcomes).toMatchObject([
        {
          cycles: 3,
          final: {
            a: 42,
            pc: 1,
            ram: [
              [1, 9],
              [2, 0],
            ],
          },
        },
      ]);
    });
  });
});

test.each([
  [0, [5, 12, 21]],
  [1, [5, 7, 9]],
])('with RESTART %i, a global variable that each load adds to reads %j', async (restart, expected) => {
  const { adapter, project } = initProject('c', path(`restart ${restart}`));
  fillIn(adapter, C, 'serial', 'sm83');
  const text = readFileSync(adapter, 'utf8').replace('count = rom[0]', 'count += rom[0]');
  writeFileSync(adapter, text.replace('RESTART 0', `RESTART ${restart}`));
  const { spec, build, folder } = readProject(project).emulator;
  await runBuild(build, folder);
  const emulator = await openEmulator(spec, { folder, timeout: 86_400 });
  const counts = [];
  try {
    for (const first of [5, 7, 9]) {
      await emulator.load({ rom: Uint8Array.of(first, 0), path: 'a "b" é.rom', model: 'dmg', frames: 1 });
      counts.push((await emulator.run({ frames: 0, memory: [[0, 1]] })).memory[0][0]);
    }
  } finally {
    await emulator.close();
  }
  expect(counts).toEqual(expected);
});
