import { describe, expect, it } from 'vitest';
import { buildProgram } from '../../workbench/programs.js';
import { debug, LIBRARY, nesRom, PROGRAM } from './bench.js';

const gameBoy = (source: string, model = 'dmg') => debug(buildProgram(LIBRARY, 'gameboy', source), { model });

describe('a watchpoint sees DMA', () => {
  const OAM_DMA = `ld a, $5A :: ld [$C010], a
    ld hl, $FF80 :: ld a, $E0 :: ld [hl+], a :: ld a, $46 :: ld [hl+], a
    ld a, $18 :: ld [hl+], a :: ld [hl], $FE
    ld a, $C0 :: jp $FF80`;

  it.each([
    ['watch $FE10', 'Watchpoint 1: OAM DMA from page $C0 wrote $5A to $FE10'],
    ['rwatch $C010', 'Watchpoint 1: OAM DMA from page $C0 read $5A from $C010'],
    ['watch $FE00..$FE9F if value == $5A && address == $FE10', 'wrote $5A to $FE10'],
  ])('to OAM: %s', (command, text) => {
    expect(gameBoy(OAM_DMA).say(command, 'continue')).toContain(text);
  });

  it('when it runs backwards', () => {
    const { say } = gameBoy(OAM_DMA);
    expect(say('step frame 2', 'watch $FE10', 'reverse')).toContain('wrote $5A to $FE10');
  });

  it.each([
    ['watch $8803', 'VRAM DMA wrote $77 to $8803'],
    ['rwatch $C103', 'VRAM DMA read $77 from $C103'],
  ])('to VRAM: %s', (command, text) => {
    const rom = buildProgram(
      LIBRARY,
      'gameboy',
      `xor a :: ldh [$FF40], a :: ldh [$FF52], a :: ldh [$FF54], a
      ld a, $77 :: ld [$C103], a
      ld a, $C1 :: ldh [$FF51], a :: ld a, $08 :: ldh [$FF53], a
      xor a :: ldh [$FF55], a`,
    ).rom;
    rom[0x143] = 0x80;
    expect(debug({ rom }).say(command, 'continue')).toContain(text);
  });

  it('on the NES, and names it', () => {
    expect(debug({ rom: nesRom() }).say('rwatch $0180', 'continue')).toMatch(
      /^Watchpoint 1: DMA read \$.. from \$0180/,
    );
  });
});

describe('a bare number as an address', () => {
  it.each(['watch 2005', 'x 2005', 'print [2005]', 'break $C000 if [2005]', 'watch $2000..2005'])(
    'is refused if it spells a register: %s',
    (command) => {
      expect(() => debug({ rom: nesRom() }).say(command)).toThrow(
        'write $2005 for PPUSCROLL, or $07D5 for decimal 2005',
      );
    },
  );

  it('is otherwise decimal, and says so where it could be hexadecimal', () => {
    const { say } = debug(PROGRAM);
    expect(say('break 150')).toMatch(
      /at \$0096.*\nNote: 150 is decimal, \$0096. Write \$150 for hexadecimal.$/,
    );
    for (const command of ['break', 'break $150', 'watch 49152', 'x 0 16', 'print 150'])
      expect(say(command)).not.toContain('Note');
  });
});
