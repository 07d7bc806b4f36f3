import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../core/input-error.js';
import { explain } from '../explain.js';
import { INSTRUCTION_SETS } from '../../consoles/facets/instructions.js';
import { lookUp, searchItem } from '../lookup.js';
import { search } from '../search.js';
import { workspace } from '../../cli/tests/support.js';
import { RULES } from '../../../specs/rules/index.js';

const { mcycle } = workspace();
const keys = (question: string, cpu?: string) =>
  lookUp(question, cpu).subjects.map((subject) => searchItem(subject).key);

describe('a question', () => {
  it.each(
    Object.entries({
      'sm83 CD': [
        'CD',
        'cd',
        '$CD',
        '0xcd',
        'CDh',
        'cd 50 01',
        'call nn',
        'CALL a16',
        'call u16',
        'call $1234',
      ],
      'sm83 CB 46': ['$CB 46', 'CB46', '0xCB 0x46', 'bit 0,(hl)', 'BIT 0, [HL]'],
      'sm83 2A': ['ld a,(hl+)', 'ld a, [hli]', 'ldi a,(hl)'],
      'sm83 F0': ['ldh a,(n)', 'ld a, ($FF00+u8)', 'ldh a, [$ff44]'],
      'sm83 E2': ['ld (c),a', 'ld ($ff00+c),a', 'ldh [c], a'],
      'sm83 F8': ['ld hl,sp+e', 'ld hl, sp-2', 'ldhl sp,n'],
      'sm83 FF': ['rst 38', 'rst 38h', 'rst $38'],
      'sm83 90': ['sub b', 'sub a,b'],
      'sm83 0B': ['dec bc', '$b'],
      'sm83 DA': ['jp c,nn'],
      'sm83 76': ['halt'],
      'sm83 D3': ['D3'],
      '6502 B1': ['6502:B1', '6502 $b1', 'lda ($10),y', 'LDA (zp),Y', 'lda (indirect),y'],
      '6502 A9': ['lda #$10', 'lda #imm', 'lda immediate'],
      '6502 AD': ['lda $0010', 'lda abs'],
      '6502 B9': ['lda $10,y'],
      '6502 EA': ['6502 nop'],
      '6502 E7': ['*isb $10'],
      'halt.bug': ['halt.bug', 'HALT bug', '[halt.bug]'],
      '6502.reset': ['6502 reset'],
    }),
  )('finds %s in each of its spellings', (key, questions) => {
    for (const question of questions) expect(keys(question), question).toEqual([key]);
  });

  it('finds every rule by its id, and every instruction as we spell it', () => {
    for (const { id } of RULES) expect(keys(id)).toEqual([id]);
    for (const set of INSTRUCTION_SETS)
      for (const opcode of set.opcodes) {
        const { key, title } = searchItem({ set, opcode });
        expect(keys(key)).toEqual([key]);
        // An unofficial twin, such as $EB, answers as the official instruction.
        if (!/^(ILLEGAL|PREFIX|NOP$|SBC #)/.test(title)) expect(keys(title, set.name), title).toContain(key);
      }
  });

  it('lists a family', () => {
    expect(keys('call cc,nn')).toEqual(['sm83 C4', 'sm83 CC', 'sm83 D4', 'sm83 DC']);
    expect(keys('ld r,r')).toHaveLength(49);
    expect(keys('timer')).toContain('timer.reload-delay');
    expect(keys('6502')).toContain('6502.jam');
  });

  it.each([
    ['halt.bgu', 'did you mean halt.bug?'],
    ['cal nn', 'did you mean "CALL a16"?'],
    ['ppuctl', 'did you mean PPUCTRL'],
    ['zzzz', 'try CD'],
  ])('that just misses, as %s does, gets a suggestion', (question, advice) => {
    expect(() => lookUp(question)).toThrow(advice);
  });

  it('is answered or refused, whatever it is', () => {
    const piece = fc.constantFrom(
      ...'ld a , ( ) [ hl $ cb 0x 6502 : # + - rst jmp . * constructor'.split(' '),
      ' ',
    );
    const question = fc.oneof(
      fc.string(),
      fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join('')),
    );
    fc.assert(
      fc.property(question, (text) => {
        try {
          return lookUp(text).subjects.length > 0;
        } catch (error) {
          return error instanceof InputError;
        }
      }),
    );
  });
});

it('searches by word, and puts an exact name first', () => {
  const items = [
    ...RULES,
    ...INSTRUCTION_SETS.flatMap((set) => set.opcodes.map((opcode) => ({ set, opcode }))),
  ].map(searchItem);
  const first = ['halt bug', 'call nn', '$CB46', 'lda #imm', 'cd', 'halt'].map(
    (query) => search(items, query)[0].key,
  );
  expect(first).toEqual(['halt.bug', 'sm83 CD', 'sm83 CB 46', '6502 A9', 'sm83 CD', 'sm83 76']);
  expect(search(items, 'halt zzzz')).toEqual([]);
});

describe('the text', () => {
  it('shows a branch taken and not taken', async () => {
    const { text } = await explain('call nz,nn');
    expect(text).toContain('6 M-cycles (24 T-cycles) taken, 3 (12) not taken');
    expect(text).toMatch(/Taken\n(.*\n){5} {2}5 +write +\$DFEF +\$01 +SP-1\n.*\n\nNot taken\n(.+\n){4}\n/);
  });

  it('claims no time or flags for the prefix', async () => {
    expect((await explain('CB')).text).toMatch(
      /Time +As for the instruction.*\nFlags +As for the instruction/,
    );
  });

  it("gives a rule's code, and admits a lack of evidence", async () => {
    const { text } = await explain('halt.ei-halt');
    expect(text).toMatch(/model\/sm83\/cpu\.ts:\d+\n[^]*finishHalt/);
    expect((await explain('cpu.illegal-opcode')).text).toContain('No hardware evidence');
  });
});

describe('the command', () => {
  it('prints one JSON document, and mentions the other CPU on stderr', () => {
    const { status, stdout, stderr } = mcycle('explain', 'CD', '--json');
    expect(JSON.parse(stdout)).toMatchObject({
      kind: 'instruction',
      mnemonic: 'CALL a16',
      cycles: [6],
      page: 'sm83/cd.html',
    });
    expect([status, stderr]).toEqual([0, 'On the 6502 this is CMP a16: add --cpu 6502.\n']);
  });

  it('refuses a near miss in one line', () => {
    expect(mcycle('explain', 'halt.bgu')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: 'mcycle: "halt.bgu" is no rule, register, opcode or instruction: did you mean halt.bug?\n',
    });
  });
});
