import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import starter from '../../../examples/javascript/cpu.mjs';
import { splitCommand } from '../command.js';
import { packagePath } from '../../files/package.js';
import { defineSuiteTests } from '../../index.js';
import { readResults } from '../../report/index.js';
import {
  breakpoint,
  FIBONACCI,
  isRunning,
  MAIN,
  png,
  pushBc,
  rom,
  send,
  statuses,
  store,
  vector,
  workspace,
} from '../../cli/tests/support.js';

const { folder, path, write, manifest, run, mcycle } = workspace();
const node = (script) => `"${process.execPath}" "${script}"`;
const blargg = (...names) =>
  names.map((name, i) => ({
    id: `${i}`,
    rom: write(`roms/${name}.gb`, rom('')),
    expect: { kind: 'blargg' },
  }));
const nop = () => vector('nop', { ram: [[0x100, 0]] }, { pc: 0x101 }, [[0x100, 0, 'r-m']]);

/** What each adapter under test does with a ROM of that name. Anything else passes. */
const MISBEHAVE = `
  const fs = require('node:fs');
  function misbehave(rom) {
    const name = require('node:path').basename(rom, '.gb');
    fs.writeSync(2, 'loading ' + name + '\\n');
    const helper = () => require('node:child_process').spawn(process.execPath, ['-e', 'setInterval(() => {}, 1e3)'], { stdio: 'inherit' });
    if (name === 'exit') process.exit(3);
    if (name === 'killed') process.kill(process.pid, 'SIGKILL');
    if (name === 'chatter') fs.writeSync(1, 'PC=0100\\n');
    if (name === 'flood') for (;;) try { fs.writeSync(1, 'x'.repeat(65536)); } catch {}
    if (name === 'hang') {
      fs.writeFileSync(${JSON.stringify(path('pids.json'))}, JSON.stringify([process.pid, helper().pid, rom]));
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    }
    if (name === 'save') {
      if (fs.existsSync(rom + '.sav')) process.exit(4);
      fs.writeFileSync(rom + '.sav', '');
    }
  }`;

const exec = `exec:${node(
  write(
    'exec.cjs',
    `${MISBEHAVE}
    console.log('A banner before the greeting');
    console.log(JSON.stringify({ protocol: 1, name: 'fake', version: '2', models: ['dmg'], features: ['serial'] }));
    let rom;
    require('node:readline').createInterface({ input: process.stdin }).on('line', (line) => {
      const request = JSON.parse(line);
      if (request.type === 'load') misbehave((rom = request.rom));
      const reply = { id: request.id, serial: [...Buffer.from('Passed')], memory: null };
      if (rom.endsWith('mapper.gb')) reply.unsupported = 'no MBC7';
      if (rom.endsWith('shape.gb')) reply.serial = 'Passed';
      if (rom.endsWith('order.gb')) reply.id++;
      fs.writeSync(1, JSON.stringify(reply) + '\\r\\n');
    });`,
  ),
)}`;

async function expectNothingLeft() {
  const [emulator, helper, stagedRom] = JSON.parse(readFileSync(path('pids.json'), 'utf8'));
  await vi.waitFor(() => expect([emulator, helper].filter(isRunning)).toEqual([]), 10_000);
  expect(existsSync(dirname(stagedRom))).toBe(false);
}

describe('exec:', () => {
  test('the served reference gives the same results as the reference', async () => {
    write(
      'black.png',
      png(() => 0),
    );
    const program = rom(
      `${store(0xff47, 0xff)}\n${store(0xff82, 1)}\n${send('Passed')}\n${breakpoint(...FIBONACCI)}`,
    );
    const expectations = [
      { kind: 'mooneye' },
      { kind: 'blargg' },
      { kind: 'memory', address: 0xff82, pass: 1 },
      { kind: 'screenshot', images: ['black.png'] },
    ];
    const tests = [
      ...expectations.map((each) => ({ id: each.kind, rom: write('all.gb', program), expect: each })),
      {
        id: 'vectors',
        vectors: write(
          'push.json',
          Array.from({ length: 1200 }, () => pushBc()),
        ),
      },
    ];
    const served = await run(tests, `exec:${node(MAIN)} adapter`);
    expect(statuses(served)).toEqual(Array(5).fill('pass'));
    // Faults are tried against every emulator but the reference itself.
    for (const { vectors } of served) delete vectors?.evidence;
    expect(served).toEqual(await run(tests));
  });

  test('serving an emulator that dies as it starts is a failure, said in one line', () => {
    const dies = `exec:${node(write('dies.mjs', 'console.error("no luck"); process.exit(1);'))}`;
    const { status, stderr } = mcycle('adapter', '--emulator', dies);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^mcycle: the emulator .*: no luck\n$/)]);
  });

  test('each mishap costs one test', async () => {
    const results = await run(
      blargg('exit', 'killed', 'chatter', 'flood', 'shape', 'order', 'mapper', 'save', 'save'),
      exec,
    );
    expect(results.map(({ status, reason }) => `${status} ${reason ?? ''}`)).toEqual([
      'crash the emulator exited with status 3 with a request unanswered',
      'crash the emulator was ended by SIGKILL with a request unanswered',
      'crash the emulator wrote "PC=0100", which is not a reply; send debug text to stderr',
      'crash the emulator flooded its output: a line is longer than 8 MiB',
      'crash in the emulator\'s reply to run, serial must be a list of bytes, found "Passed"',
      "crash the emulator's reply has id 2, where 1 was due",
      'skip no MBC7',
      'pass ',
      'pass ',
    ]);
    expect(results[0].stderr).toBe('loading exit');
    expect(readdirSync(path('roms')).filter((name) => name.endsWith('.sav'))).toEqual([]);
  });

  test('a hang times out, and takes its own children with it', async () => {
    expect(await run(blargg('fine', 'hang', 'fine'), exec, { timeout: 2 })).toMatchObject([
      { status: 'pass' },
      { status: 'timeout', stderr: 'loading hang', reason: expect.stringContaining('stuck in a loop?') },
      { status: 'pass' },
    ]);
    await expectNothingLeft();
  });

  test('Ctrl-C writes the results so far and leaves no process', async () => {
    write('pids.json', '');
    const args = [
      'verify',
      '-s',
      manifest(blargg('fine', 'hang', 'fine')),
      '-e',
      exec,
      '-j',
      '1',
      '--timeout',
      '600',
    ];
    const child = spawn(process.execPath, [MAIN, ...args], { cwd: folder, stdio: 'ignore' });
    await vi.waitFor(() => JSON.parse(readFileSync(path('pids.json'), 'utf8')), 60_000);
    child.kill('SIGINT');
    expect((await once(child, 'exit'))[0]).toBe(130);
    const { interrupted, runs } = readResults(path('mcycle-report/results.json'));
    expect([interrupted, statuses(runs[0].tests)]).toEqual([true, ['pass']]);
    await expectNothingLeft();
  });

  test('one that never greets fails every test; one that does not exist, or is too new, is bad input', async () => {
    expect(statuses(await run(blargg('a', 'b'), `exec:${node(write('quit.cjs', ''))}`))).toEqual([
      'crash',
      'crash',
    ]);
    await expect(run(blargg('a'), 'exec:./no-such-program x')).rejects.toThrow(
      './no-such-program: cannot be run',
    );
    const future = `exec:${node(write('new.cjs', 'console.log(\'{"protocol":2}\')'))}`;
    await expect(run(blargg('a'), future)).rejects.toThrow('needs a newer mcycle');
  });
});

describe('module:', () => {
  test('printing is harmless, and a crash costs one test', async () => {
    const module = write(
      'module.cjs',
      `${MISBEHAVE}
      module.exports = { load: (rom, model, path) => misbehave(path), runFrame() {}, takeSerial: () => Buffer.from('Passed') };`,
    );
    expect(statuses(await run(blargg('chatter', 'killed', 'fine'), `module:${module}`))).toEqual([
      'pass',
      'crash',
      'pass',
    ]);
  });

  test('a throw fails one vector, and a crash names the vector that caused it', async () => {
    const dying = write(
      'dying.mjs',
      `import starter from ${JSON.stringify(packagePath('examples/javascript/cpu.mjs'))};
      export default { ...starter, step: (request) => request.initial.a ? process.exit(1) : starter.step(request) };`,
    );
    const fatal = { ...nop(), name: 'fatal', initial: { ...nop().initial, a: 1 } };
    const tests = [
      [nop(), fatal, nop()],
      [nop(), pushBc(), nop()],
    ].map((list, i) => ({ id: `${i}`, vectors: write(`${i}.json`, list) }));
    expect(await run(tests, `module:${dying}`)).toMatchObject([
      {
        status: 'crash',
        reason: expect.stringContaining('(at vector "fatal")'),
        vectors: { total: 3, passed: 1 },
      },
      {
        status: 'fail',
        reason: expect.stringContaining('opcode $C5 is not implemented'),
        vectors: { passed: 2 },
      },
    ]);
  });

  test('the console starter passes a test', async () => {
    const tests = [{ id: 'a', rom: write('ok.gb', rom(send('Passed'))), expect: { kind: 'blargg' } }];
    expect(statuses(await run(tests, `module:${packagePath('examples/javascript/console.mjs')}`))).toEqual([
      'pass',
    ]);
  });

  test.each([
    [path('none.mjs'), 'none.mjs: no such file'],
    [write('empty.mjs', 'export const x = 1;'), 'empty.mjs: exports neither step nor load'],
    [write('broken.mjs', 'export {'), 'broken.mjs: cannot be loaded'],
  ])('a file that is no adapter is bad input (%#)', async (file, message) => {
    await expect(run(blargg('a'), `module:${file}`)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining(message),
    });
  });
});

describe('cli:', () => {
  const script = write(
    'cli.cjs',
    `${MISBEHAVE}
    misbehave(process.argv[2]);
    fs.writeFileSync(${JSON.stringify(path('argv.json'))}, JSON.stringify(process.argv.slice(2)));
    fs.writeSync(1, 'Passed');
    if (process.argv.length === 3) setInterval(() => {}, 1000);`,
  );

  test('values are substituted whole, with no shell', async () => {
    const name = "a b; $HOME 'q' {model}";
    expect(statuses(await run(blargg(name), `cli:${node(script)} {rom} --frames={frames} {model}`))).toEqual([
      'pass',
    ]);
    const [file, ...rest] = JSON.parse(readFileSync(path('argv.json'), 'utf8'));
    expect([file.endsWith(`${name}.gb`), ...rest]).toEqual([true, '--frames=12', 'dmg']);
  });

  test('each mishap costs one test', async () => {
    const results = await run(blargg('exit', 'flood', 'save', 'save'), `cli:${node(script)} {rom} {frames}`);
    expect(statuses(results)).toEqual(['crash', 'crash', 'pass', 'pass']);
  });

  test('with no {frames}, it is stopped at the verdict or at the time limit', async () => {
    const template = `cli:${node(script)} {rom}`;
    expect(statuses(await run(blargg('fine'), template))).toEqual(['pass']);
    expect(statuses(await run(blargg('hang'), template, { timeout: 1 }))).toEqual(['timeout']);
    await expectNothingLeft();
  });

  test('a screenshot is judged, and without {screenshot} its test is skipped', async () => {
    const tests = [0, 255].map((shade) => ({
      id: `${shade}`,
      rom: write('black.gb', rom(store(0xff47, 0xff))),
      expect: {
        kind: 'screenshot',
        images: [
          write(
            `${shade}.png`,
            png(() => shade),
          ),
        ],
        hold: 5,
      },
    }));
    const template = `cli:${node(MAIN)} run {rom} --frames {frames}`;
    expect(statuses(await run(tests, `${template} --screenshot {screenshot}`))).toEqual(['pass', 'fail']);
    expect(statuses(await run(tests, template))).toEqual(['skip', 'skip']);
  });

  test('a template needs {rom}, and no misspelt placeholder', async () => {
    await expect(run(blargg('a'), 'cli:emulator')).rejects.toThrow('has no {rom}');
    await expect(run(blargg('a'), 'cli:emulator {rom} {frame}')).rejects.toThrow('did you mean frames?');
  });
});

test('a command splits at spaces outside quotes, and keeps backslashes', () => {
  expect(splitCommand(`"my emu" C:\\x\\y --name="a b" 'it"s'`)).toEqual([
    'my emu',
    'C:\\x\\y',
    '--name=a b',
    'it"s',
  ]);
});

describe('the vitest helper', async () => {
  const tests = [
    { id: 'nop', vectors: write('nop.json', [nop()]) },
    { id: 'push', vectors: write('one.json', [pushBc()]) },
  ];
  const suites = [write('helper.json', { name: 'helper', tests })];
  await defineSuiteTests(
    { describe, test, afterAll },
    { suites, emulator: starter, knownFailures: ['push'] },
  );

  test('a failure is explained, and a known failure that passes is reported', async () => {
    const bodies = {};
    const framework = {
      describe: (_, body) => body(),
      test: (id, body) => (bodies[id] = body),
      afterAll() {},
    };
    await defineSuiteTests(framework, { suites, emulator: starter, knownFailures: ['nop'] });
    await expect(bodies.push()).rejects.toThrow('push bc  (at $0100)');
    await expect(bodies.nop()).rejects.toThrow('take it out of knownFailures');
  });
});

test('an emulator that runs on while nothing changes gets the same verdicts, in far fewer requests', async () => {
  const wait = 'ld bc, 0\n: dec bc\nld a, b\nor c\njr nz, :-';
  const press = 'ld a, $10\nldh [$00], a\n: ldh a, [$00]\nbit 3, a\njr nz, :-';
  const black = {
    kind: 'screenshot',
    images: [
      write(
        'dark.png',
        png(() => 0),
      ),
    ],
    hold: 12,
  };
  const tests = [
    ['late', `${wait}\n${send('Passed')}`, { kind: 'blargg' }],
    [
      'glimpse',
      `${wait}\n${store(0xff82, 1)}\n${wait}\n${store(0xff82, 2)}`,
      { kind: 'memory', address: 0xff82, pass: 1 },
    ],
    [
      'pressed',
      `${press}\n${send('Passed')}`,
      { kind: 'blargg' },
      [
        { frame: 40, buttons: ['start'] },
        { frame: 42, buttons: [] },
      ],
    ],
    ['held', `${wait}\n${wait}\n${store(0xff47, 0xff)}`, { ...black, hold: 30 }],
    ['never', '', { kind: 'blargg' }],
  ].map(([id, body, signal, input]) => ({
    id,
    rom: write(`${id}.gb`, rom(body)),
    expect: signal,
    input,
    seconds: 1,
  }));
  const relay = (name, edit) =>
    `exec:${node(
      write(
        `${name}.cjs`,
        `
      const child = require('node:child_process').spawn(process.execPath, [${JSON.stringify(MAIN)}, 'adapter'], { stdio: ['pipe', 'inherit', 'inherit'] });
      require('node:readline').createInterface({ input: process.stdin }).on('line', (line) => {
        require('node:fs').appendFileSync(${JSON.stringify(path(name))}, '.');
        child.stdin.write(${edit} + '\\n');
      }).on('close', () => child.stdin.end());`,
      ),
    )}`;
  const stepping = await run(tests, relay('old', 'line.replace("upTo", "unknown")'));
  expect(statuses(stepping)).toEqual(['pass', 'pass', 'pass', 'fail', 'timeout']);
  expect(await run(tests, relay('new', 'line'), { timeout: 86_400 })).toEqual(stepping);
  expect(readFileSync(path('new')).length).toBeLessThan(readFileSync(path('old')).length / 3);
});
