import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assembleBundled, bundledRoms } from '../../assembler/bundled-roms.js';
import { ASLEEP, recordFrameMap } from '../frame-map.js';
import { recordCycles } from '../recording.js';
import { type Panes, viewOf } from '../../workbench/view.js';
import { GameBoy } from '../../../model/gameboy/machine.js';
import { Nes } from '../../../model/nes/machine.js';
import { debug, DEMO, nesRom, PROGRAM } from './bench.js';

const bundled = (id: string) => assembleBundled(bundledRoms().find((rom) => rom.id === id)!);
const PANES: (keyof Panes)[] = [
  'frame',
  'memory',
  'io',
  'tiles',
  'maps',
  'objects',
  'palettes',
  'audio',
  'cartridge',
];

const modelOf = ({ machine }): GameBoy => machine.gameBoy ?? machine.nes;

/** All that a program or a viewer can tell of a machine. */
function observe(machine: GameBoy | Nes) {
  const memory = Uint8Array.from({ length: 0x10000 }, (_, address) => machine.peek(address));
  const hash = (bytes: Uint8Array) => createHash('sha1').update(bytes).digest('hex');
  const { cpu } = machine;
  const registers =
    'af' in cpu ? [cpu.af, cpu.bc, cpu.de, cpu.hl, cpu.sp, cpu.ime] : [cpu.a, cpu.x, cpu.y, cpu.p, cpu.s];
  return { time: timeOf(machine), pc: cpu.pc, registers, memory: hash(memory), screen: hash(machine.screen) };
}

const timeOf = (machine: GameBoy | Nes) => (machine instanceof Nes ? machine.cycles : machine.dots);

const CASES = [
  { name: 'DMG', program: DEMO, model: 'dmg', plain: () => new GameBoy(DEMO.rom, { model: 'dmg' }) },
  { name: 'CGB', program: DEMO, model: 'cgb', plain: () => new GameBoy(DEMO.rom, { model: 'cgb' }) },
  { name: 'NES', program: { rom: nesRom() }, model: 'nes', plain: () => new Nes(nesRom()) },
];

describe.each(CASES)('on the $name', ({ program, model, plain }) => {
  const move = fc
    .tuple(
      fc.constantFrom('step', 'step', 'back'),
      fc.constantFrom('cycle', 'instruction', 'over', 'line', 'frame'),
      fc.integer({ min: 1, max: 5 }),
    )
    .map((words) => words.join(' '));

  it('no amount of stepping, going back and looking changes what the machine does', () => {
    fc.assert(
      fc.property(
        fc.array(fc.tuple(move, fc.constantFrom(...PANES)), { minLength: 4, maxLength: 7 }),
        (moves) => {
          const { session, say } = debug(program, { model, sampleRate: 8000 });
          say('frame 8');
          for (const [command, pane] of moves) {
            say(command, 'x $2000 8', 'x $4010 8', 'x $FE00 512', 'io');
            viewOf(session, { pane, history: pane === 'io', space: 0, memory: 0 });
          }
          say('frame', 'step');
          const machine = plain();
          while (timeOf(machine) < session.machine.time) machine.step();
          expect(observe(modelOf(session))).toEqual(observe(machine));
        },
      ),
      { numRuns: 2 },
    );
  });

  it.each(['cycle', 'instruction', 'line', 'frame'])(
    'goes back by %s through the states that it came by',
    (unit) => {
      const { session, say } = debug(program, { model });
      say('frame 9', 'line 143', `step ${unit}`);
      const states = Array.from({ length: 6 }, () => {
        const state = observe(modelOf(session));
        say(`step ${unit}`);
        return state;
      });
      for (const state of states.reverse()) {
        say(`back ${unit}`);
        expect(observe(modelOf(session))).toEqual(state);
      }
    },
  );

  it('replays buttons and patches, and takes them back on the way to the start', () => {
    const { session, say, value } = debug(program, { model });
    const machine = modelOf(session);
    const atStart = observe(machine);
    say(
      'frame 9',
      'buttons right a',
      'frame 5',
      'set [$3F00] = 1',
      'set [$FF00 - $100] = $5A',
      'buttons',
      'frame 5',
      'step',
    );
    const atEnd = observe(machine);
    expect(value(model === 'nes' ? '[$FE00]' : '[$3F00]')).toBe(model === 'nes' ? 0x5a : 1);
    expect(say('reverse')).toContain('start of the recorded history');
    expect(observe(machine)).toEqual(atStart);
    say(`seek ${atEnd.time}`);
    expect(observe(machine)).toEqual(atEnd);
  });
});

it('drops the recorded future when the past is changed', () => {
  const { say, value } = debug(PROGRAM);
  say(
    'until Idle',
    'set [$C100] = 1',
    'frame 6',
    'set [$C101] = 2',
    'frame 6',
    'back frame 9',
    'set [$C102] = 3',
    'frame 12',
  );
  expect(say('x $C100 3')).toContain('01 00 03');
  say('back frame 13');
  expect(value('[$C102]')).toBe(0);
});

it('reaches any moment after its checkpoints have been thinned', () => {
  const { session, say } = debug(PROGRAM);
  say('frame 37', 'step');
  const early = observe(modelOf(session));
  say('frame 500', `seek ${early.time}`);
  expect(observe(modelOf(session))).toEqual(early);
});

it('shows the inside of an instruction: CALL pushes the high byte in M5 and the low in M6', () => {
  const { say, value } = debug(PROGRAM);
  say('until Main.call', 'set [$CFFE] = 0 0');
  expect(say('cycle 5')).toContain('call Outer  ; after M-cycle 5: write [$CFFF] = $01');
  expect(value('{$CFFE}')).toBe(0x0100);
  say('cycle');
  expect([value('{$CFFE}'), value('pc')]).toEqual([value('Main.called'), value('Outer')]);
  expect(say('back cycle 2')).toContain('after M-cycle 4: idle');
  expect(say('step')).toContain('<Outer>');
});

it('steps by single M-cycles while halted', () => {
  const { session, say } = debug(PROGRAM);
  say('until Idle', 'step', 'cycle 3');
  const { time } = session.machine;
  expect(say('cycle')).toContain('halted');
  expect(session.machine.time).toBe(time + 4);
});

it('shows the HALT bug as the CPU fetched it', () => {
  const { say } = debug(bundled('halt/bug'));
  say('until Main', 'step 9');
  expect(say('history 3')).toMatch(/halt .*\n.*\$015C.*inc a .*AF=00.*\n.*\$015C.*inc a .*AF=01/);
  say('step 5');
  expect(say('history 2')).toMatch(/ld a, \$3E .*\n.*inc d/);
});

it('records the reload delay: TIMA is 0 for one M-cycle before TMA and the request arrive', () => {
  const { session, say } = debug(PROGRAM);
  say('until Idle', 'set [TMA] = $AB', 'until Tick');
  const [flags, tima] = ['IF', 'TIMA'].map((name) =>
    session.info.signals.findIndex((signal) => signal.name === name),
  );
  const samples = recordCycles(session, 12, 0).map(({ signals }) => `${signals[tima]}/${signals[flags] & 4}`);
  expect(samples.join(' ')).toContain('255/0 0/0 171/4');
});

it('maps a frame: mode 3 lasts 172 dots, and longer under objects', () => {
  const { session, say } = debug(DEMO, { model: 'dmg' });
  say('frame 12', 'line 60');
  const { cells, events } = recordFrameMap(session);
  const count = (line: number, mode: number) =>
    cells.subarray(line * 456, (line + 1) * 456).filter((cell) => (cell & ~ASLEEP) === mode).length;
  expect([count(50, 3), count(80, 3), count(150, 1)]).toEqual([172, 172, 456]);
  expect(count(20, 3)).toBeGreaterThan(172 + 6);
  expect(events.filter(({ name }) => name === 'STAT')).toHaveLength(144);
  expect(events.filter(({ name }) => name === 'BGP').map(({ beam, value }) => [beam?.line, value])).toEqual([
    [87, 0x95],
    [144, 0xe4],
  ]);
});
