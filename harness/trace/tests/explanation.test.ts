import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { packagePath } from '../../files/package.js';
import { renderDiff } from '../index.js';
import { RULES } from '../../../specs/rules/index.js';
import { afterOpcode, diff, firstDifference, logOf, romOf, START_TIMER } from './emulator.js';

/** Compares the log of a wrong emulator, checks the line, and returns the difference. */
async function explained(source, fault, options = {}) {
  const rom = romOf(source, options);
  const habits = { lines: 500, model: options.cgb ? 'cgb' : 'dmg' };
  const log = logOf(rom, { ...habits, fault });
  const result = await diff(rom, log);
  expect(result).toMatchObject({ match: false, line: firstDifference(log, logOf(rom, habits)) });
  return {
    ...result.difference!,
    ids: result.difference!.rules.map(({ id }) => id),
    shown: renderDiff(result),
  };
}

function reading(address, value) {
  return ({ bus }) => {
    const read = bus.read.bind(bus);
    bus.read = (at) => (at === address ? (read(at), value) : read(at));
  };
}

describe('a wrong instruction', () => {
  it('is shown with what came before, its flags and its rule', async () => {
    const { fields, history, ids, shown } = await explained(
      'ld a, $0F :: scf :: adc a, 0',
      afterOpcode(0xce, (cpu) => (cpu.f &= ~0x20)),
    );
    expect(fields).toMatchObject([{ name: 'F', expected: 0x20, found: 0, flags: ['H'] }]);
    expect(history.slice(-2)).toMatchObject([
      { line: 4, pc: 0x152, instruction: 'scf' },
      { line: 5, instruction: 'adc a, $00' },
    ]);
    expect(ids).toEqual(['alu.adc.half-carry']);
    expect(shown).toContain('F is $00 and should be $20: H should be set');
    expect(shown).toContain('mcycle explain alu.adc.half-carry');
  });

  it('is said to have changed a register that it should have left alone', async () => {
    const { explanation } = await explained(
      'ld a, 5',
      afterOpcode(0x3e, (cpu) => cpu.b++),
    );
    expect(explanation).toContain('In the reference it does not change B.');
    const wrongResult = await explained(
      'ld a, 5',
      afterOpcode(0x3e, (cpu) => cpu.a++),
    );
    expect(wrongResult.shown).not.toContain('does not change');
  });

  it.each([
    ['scf :: inc b', 0x04, (cpu) => (cpu.f &= ~0x10), 'alu.inc-dec.carry'],
    ['xor a :: rlca', 0x07, (cpu) => (cpu.f |= 0x80), 'alu.rotate-a.zero'],
    ['ld hl, sp+1', 0xf8, (cpu, flags) => (cpu.f = flags), 'alu.sp-offset.flags'],
    ['ld a, $10 :: sub 1 :: daa', 0x27, (cpu) => (cpu.a = 0x15), 'alu.daa'],
    [
      'ld bc, $FF :: push bc :: pop af',
      0xf1,
      (cpu) => Object.defineProperty(cpu, 'f', { value: 0xff }),
      'cpu.f.low-nibble',
    ],
    ['ld a, 1 :: ldh [$FFFF], a :: halt :: inc b', 0x76, (cpu) => (cpu.mode = 0), 'halt.bug'],
  ])('in `%s` is tied to its rule', async (source, opcode, fault, rule) => {
    const { ids } = await explained(source, afterOpcode(opcode, fault));
    expect(ids).toEqual([rule]);
  });

  it('gets no rule when none clearly applies', async () => {
    expect(
      (
        await explained(
          'ld b, c',
          afterOpcode(0x41, (cpu) => cpu.b++),
        )
      ).ids,
    ).toEqual([]);
  });
});

describe('a wrongly loaded value', () => {
  it('is traced to the instruction that wrote it, through the echo', async () => {
    const source = 'ld hl, $C010 :: ld [hl], 7 :: ld [hl], 9 :: nop :: ld a, [$E010]';
    const { origins, ids, explanation } = await explained(source, reading(0xe010, 7));
    expect(origins).toMatchObject([
      { address: 0xe010, value: 9, events: [{ by: 'instruction', line: 5, pc: 0x155 }] },
    ]);
    expect(ids).toEqual(['bus.echo-ram']);
    expect(explanation.join()).toContain('held before its last write');
  });

  it('keeps the banks of work RAM apart', async () => {
    const source =
      'ld hl, $D000 :: ld [hl], 7 :: ld a, 2 :: ldh [$FF70], a :: ld [hl], 9 :: dec a :: ldh [$FF70], a :: ld b, [hl]';
    const { origins } = await explained(source, reading(0xd000, 9), { cgb: 0x80 });
    expect(origins[0].events).toMatchObject([{ line: 4 }]);
  });

  it('is traced to OAM DMA', async () => {
    const source = `xor a :: ldh [$FF40], a
      ld hl, $8003 :: ld [hl], $42 :: ld a, $80 :: ldh [$FF46], a
      ld b, 50
Wait: dec b :: jr nz, Wait
      ld a, [$FE03]`;
    const { origins } = await explained(source, reading(0xfe03, 0));
    expect(origins).toMatchObject([
      { value: 0x42, events: [{ by: 'dma', text: expect.stringContaining('OAM DMA from page $80') }] },
    ]);
  });

  it('is traced to VRAM DMA', async () => {
    const source =
      'xor a :: ldh [$FF40], a :: ldh [$FF52], a :: ldh [$FF53], a :: ldh [$FF54], a :: inc a :: ldh [$FF51], a :: dec a :: ldh [$FF55], a :: ld a, [$8001]';
    const { origins } = await explained(source, reading(0x8001, 0), { cgb: 0x80 });
    expect(origins).toMatchObject([{ value: 0xc3, events: [{ by: 'dma' }] }]);
  });

  it('is traced to the push of a dispatch', async () => {
    const { origins } = await explained(`${START_TIMER} ei :: halt :: nop`, reading(0xfffc, 0));
    expect(origins.map(({ events }) => events[0].by)).toContain('dispatch');
  });

  it('says when and why IF changed', async () => {
    const source = `${START_TIMER} ld b, 30\nWait: dec b :: jr nz, Wait\n ldh a, [$FF0F]`;
    const { origins, ids } = await explained(source, reading(0xff0f, 0xe0));
    const flagged = logOf(romOf(source), { spell: (machine) => `${machine.peek(0xff0f) & 4}` }).indexOf('4');
    expect(origins[0].events).toMatchObject([
      { by: 'peripheral', line: flagged, text: expect.stringContaining('TIMA overflowed') },
    ]);
    expect(ids).toEqual(['timer.reload-delay']);
  });

  it('names the peripheral, a lock, a lost write and unwritten memory', async () => {
    expect((await explained('ldh a, [$FF04]', reading(0xff04, 0))).ids).toEqual(['timer.div']);
    const drawing = 'Wait: ldh a, [$FF41] :: and 3 :: cp 3 :: jr nz, Wait\n ld hl, $8000';
    expect((await explained(`${drawing} :: ld b, [hl]`, reading(0x8000, 5))).shown).toContain(
      'VRAM, locked by the PPU',
    );
    const lost = await explained(
      `${drawing} :: ld [hl], 5 :: xor a :: ldh [$FF40], a :: ld a, [hl]`,
      reading(0x8000, 5),
    );
    expect(lost.shown).toContain('the write did not get through');
    expect((await explained('ld a, [$C000]', reading(0xc000, 1))).shown).toContain('has not written it');
  });

  it('traces wrong bytes at PC too', async () => {
    const source = 'ld hl, $C000 :: ld [hl], $C9 :: call $C000';
    const { origins } = await explained(source, ({ memory }) => (memory.write = () => {}));
    expect(origins).toMatchObject([{ address: 0xc000, value: 0xc9, events: [{ line: 4 }] }]);
  });
});

it('explains an interrupt that is taken too soon', async () => {
  const source = 'ld a, 4 :: ldh [$FFFF], a :: ldh [$FF0F], a :: ei :: inc b';
  const { explanation, ids } = await explained(
    source,
    afterOpcode(0xfb, (cpu) => (cpu.ime = true)),
  );
  expect(explanation).toEqual([
    'The log takes the timer interrupt here. The reference does not: IME is 0 (EI has yet to take effect), IE is $04 and IF is $E4.',
    'It takes that interrupt 1 M-cycle later.',
  ]);
  expect(ids).toEqual(['interrupt.ei-delay']);
});

it('counts blank lines and other text in line numbers', async () => {
  const rom = romOf('ld hl, $C000 :: ld [hl], 7 :: ld a, [hl]');
  const log = logOf(rom, { lines: 8, fault: reading(0xc000, 0) }).flatMap((line) => [line, '', 'ok']);
  expect(await diff(rom, log)).toMatchObject({
    line: 16,
    matched: 5,
    difference: { origins: [{ events: [{ line: 10 }] }] },
  });
});

it('cites only rules that exist', () => {
  const folder = packagePath('harness');
  const sources = readdirSync(folder, { recursive: true }).filter((name) =>
    /(trace\/[\w-]+|\/meanings)\.ts$/.test(name),
  );
  const cited = sources.flatMap((name) =>
    [...readFileSync(join(folder, name), 'utf8').matchAll(/'([a-z0-9]+(?:\.[a-z0-9-]+)+)'/g)].map(
      ([, id]) => id,
    ),
  );
  expect(cited.length).toBeGreaterThan(50);
  expect(cited.filter((id) => !RULES.some((rule) => rule.id === id))).toEqual([]);
});
