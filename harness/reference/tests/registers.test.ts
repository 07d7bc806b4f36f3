import { expect, it } from 'vitest';
import { assembleRom } from '../../assembler/index.js';
import { consoleOfModel } from '../../consoles/index.js';
import { RULES } from '../../../specs/rules/index.js';
import { explain } from '../explain.js';
import { lookUp, searchItem } from '../lookup.js';
import { maskOf, notesOf, REGISTERS, startValues, registerNamed } from '../registers.js';
import { relatedRules } from '../rules/related.js';
import { search } from '../search.js';

it('describes all eight bits of every register, and nothing else', () => {
  for (const register of REGISTERS) {
    const { name, system, layouts } = register;
    expect(
      layouts.map((fields) => fields.at(-1).low),
      name,
    ).toEqual(layouts.map(() => 0));
    const names = REGISTERS.filter((each) => each.system === system).map((each) => each.name);
    expect(Object.keys(notesOf(register).notes).sort()).toEqual(names.sort());
    expect(registerNamed(name)).toBe(register);
  }
});

it("marks the Game Boy's bits as the model treats them", () => {
  // These change by themselves, or cannot be written back.
  const moving = ['BOOT', 'HDMA5', 'DMA', 'NR52'];
  const registers = REGISTERS.filter(({ system, name }) => system === 'gameboy' && !moving.includes(name));
  const probes = registers.flatMap(({ address }, index) =>
    [0xff, 0].map(
      (byte) =>
        `ld a, ${byte} :: ld [${address}], a :: ld a, [${address}] :: ld [${0xc000 + 2 * index + (byte & 1)}], a`,
    ),
  );
  const source = `SECTION "a", ROM0[$100]\njp $150\nds $150 - @\nxor a :: ldh [$FF40], a\n${probes.join('\n')}\njr @`;
  const machine = consoleOfModel('cgb').createMachine(assembleRom(source, { cgb: 0x80 }).rom, {});
  machine.runFrame();
  registers.forEach(({ name, layouts: [fields] }, index) => {
    const mask = (...kinds) => maskOf(fields, ...kinds);
    const [zeros, ones] = [0, 1].map((offset) => machine.peek(0xc000 + 2 * index + offset) & ~mask('r'));
    expect([name, zeros, ones]).toEqual([name, mask('w', '-'), mask('w', '-', 'rw')]);
  });
});

it('gives the values that Pan Docs lists after the boot ROM', () => {
  const on = (name, model) =>
    startValues(registerNamed(name)).find(({ models }) => models.includes(model))?.value;
  expect([
    on('LCDC', 'dmg'),
    on('DIV', 'dmg'),
    on('NR52', 'sgb'),
    on('VBK', 'cgb'),
    on('VBK', 'dmg'),
  ]).toEqual(['`$91`', '`$AB`', '`$F0`', '`$FE`', undefined]);
});

it.each([
  ['$2002', 'PPUSTATUS'],
  ['FF41', 'STAT'],
  ['0xff35', 'WAVE'],
  ['$4014', 'OAMDMA'],
  ['ppuctrl', 'PPUCTRL'],
  ['rLCDC', 'LCDC'],
  ['JOYP', 'P1'],
  ['DMA', 'DMA'],
  ['ei-delay', 'interrupt.ei-delay'],
  ['sprite penalty', 'ppu.mode3.object-penalty'],
  ['sprite 0 hit', 'nes.ppu.sprite-zero'],
])('finds %s, in the terminal and on the site', (question, key) => {
  expect(searchItem(lookUp(question).subjects[0]).key).toBe(key);
  expect(search([...RULES, ...REGISTERS].map(searchItem), question)[0].key).toBe(key);
});

it('still reads spaced bytes as an instruction', () => {
  expect(lookUp('20 02').subjects).toMatchObject([{ opcode: 0x20 }]);
});

it('explains a register with its bits, rules and checks', async () => {
  expect((await explain('TAC')).text).toMatch(
    /\$FF07[^]*1-0 +RW +Rate[^]*\$F8[^]*timer\.rates[^]*Checks\n +timer\//,
  );
});

it('relates the length of mode 3 to its penalties, and back', () => {
  const related = (id) =>
    relatedRules(
      RULES.find((rule) => rule.id === id),
      [],
    );
  expect(related('ppu.mode3.length')).toEqual(
    expect.arrayContaining(['ppu.mode3.window-penalty', 'ppu.mode3.object-penalty']),
  );
  expect(related('ppu.mode3.object-penalty')).toContain('ppu.mode3.length');
});
