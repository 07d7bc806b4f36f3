import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../commands/index.js';
import { decodeFields } from '../../core/facets/registers.js';
import { parseLabels } from '../../files/labels.js';
import { DEBUG_SUPPORT } from '../../consoles/facets/debugger.js';
import { InputError } from '../../core/input-error.js';
import { debug, DEMO, nesRom, PROGRAM } from './bench.js';

describe('running', () => {
  it('steps over and out of calls, both ways', () => {
    const { say, value } = debug(PROGRAM);
    expect(say('until Main.call', 'next')).toContain('<Main.called>');
    expect(value('[wCount]')).toBe(1);
    expect(say('back over')).toContain('<Main.call>');
    expect(say('step 3')).toContain('<Count>');
    expect(say('back out')).toContain('<Outer+2>  call Count');
    expect(say('step', 'finish 2')).toContain('<Main.called>');
    expect(() => say('finish')).toThrow('no call or interrupt');
  });

  it('runs to the start of a line and of a frame', () => {
    const { session, say } = debug(PROGRAM);
    say('frame 2', 'line 17');
    expect(session.machine.beam).toEqual({ line: 17, dot: 0 });
  });

  it('marks interrupts in a backtrace', () => {
    const { say } = debug(PROGRAM);
    expect(say('until Idle', 'until Count', 'backtrace')).toMatch(
      /^#0 .*<Count>\n#1 .*<Tick>\n#2 .*<Idle\+1> {2}\[interrupted: timer\]$/,
    );
  });

  it('gives up on a CPU that never wakes, and at the frame limit', () => {
    const { say } = debug(PROGRAM);
    expect(say('until Idle', 'set [IE] = 0', 'step 2')).toContain('still asleep');
    expect(say('continue')).toContain('frame limit');
  });

  it('calls a routine from sleep and comes back to the same place', () => {
    const { say, value } = debug(PROGRAM);
    say('until Idle', 'line 3');
    const before = [value('pc'), value('sp'), value('[wCount]') + 1];
    say('call Outer');
    expect([value('pc'), value('sp'), value('[wCount]')]).toEqual(before);
    expect(say('until Tick')).toContain('<Tick>');
  });

  it('executes instructions without storing them, even ones that call the code they stand on', () => {
    const { say, value } = debug(PROGRAM);
    const code = say('until Outer', 'x Outer 16');
    say('exec ld b, 0 :: call Outer :: inc b');
    expect([value('b'), value('[wCount]'), value('pc')]).toEqual([8, 1, value('Outer')]);
    expect(say('x Outer 16')).toBe(code);
  });

  it('puts back code that switched out its own bank', () => {
    const { say } = debug(PROGRAM);
    say('until InBank2', 'set a = 1', 'exec ld [$2000], a');
    expect(say('d $4000 1')).toContain('ld c, $01');
    expect(say('set a = 2', 'exec ld [$2000], a', 'd $4000 1')).toContain('ld c, $02');
  });

  it('takes back instructions that do not finish', () => {
    const { say } = debug(PROGRAM);
    const before = say('until Outer', 'registers');
    expect(() => say('exec inc d :: jr @')).toThrow('taken back');
    expect(say('registers')).toBe(before);
  });
});

describe('breakpoints', () => {
  it('stop only when their condition holds, forwards and backwards', () => {
    const { say, value } = debug(PROGRAM);
    say('break Count if [wCount] % 2 == 1 && ime == 0', 'continue', 'continue');
    expect(value('[wCount]')).toBe(3);
    expect(say('reverse')).toContain('Breakpoint 1');
    expect(value('[wCount]')).toBe(1);
  });

  it('tell banks apart', () => {
    const { say } = debug(PROGRAM);
    expect(say('break InBank1', 'continue')).toContain('=> $01:$4000 <InBank1>  ld c, $01');
    expect(say('delete', 'reset', 'break 02:4000', 'continue')).toContain('<InBank2>  ld c, $02');
  });

  it('watch reads and writes, and name the instruction', () => {
    const { say } = debug(PROGRAM);
    expect(say('watch wCount if value == 2', 'continue')).toMatch(
      /^Watchpoint 1: \$\w+ <Count\+3> wrote \$02 to \$C000 <wCount>/,
    );
    expect(say('disable 1', 'rwatch $BFFF..$C001', 'continue')).toContain('read $02 from $C000');
    expect(say('breakpoints')).toMatch(/1 .*\(disabled\)\n2 +on read of \$BFFF\.\.\$C001/);
  });

  it('are not set off by looking, or again by an access already stepped past', () => {
    const { say } = debug(PROGRAM);
    say('until Count', 'step', 'rwatch wCount', 'x wCount', 'cycle 2');
    expect(say('step')).not.toContain('Watchpoint');
  });

  it('have no limit on their number', () => {
    const { say } = debug(PROGRAM);
    for (let address = 0x1000; address < 0x1400; address++) say(`break ${address}`);
    expect(say('break Outer', 'continue')).toContain('Breakpoint 1025');
  });
});

describe('memory', () => {
  it('finds, sets and patches, ROM included', () => {
    const { say, value } = debug(PROGRAM);
    expect(say('find "needle; x"  ; a comment')).toMatch(/<Text>\n1 found/);
    expect(say('set [Text + 1] = "oo", $64', 'x Text 6')).toContain('noodle');
    expect(say('patch Outer ld b, LOW(Text) - LOW(Text) + 9')).toContain('ld b, $09');
    say('until Main.called', 'set hl=-1', 'set cf 1');
    expect([value('b'), value('h'), value('f & $10')]).toEqual([9, 0xff, 0x10]);
  });

  it('looks through the locks of mode 3', () => {
    const { say, value } = debug(DEMO);
    say('frame 12', 'line 50', 'cycle 30');
    expect([value('[STAT] & 3'), value('[$FE01]')]).toEqual([3, 20]);
  });

  it('decodes I/O registers and the header', () => {
    const { say } = debug(PROGRAM);
    expect(say('until Idle', 'io tac')).toBe('$FF07  TAC  $FC  on, M-cycles a step 256');
    expect(say('cartridge')).toMatch(/Type +\$19: MBC5\nROM +64 KiB/);
  });

  it('has no register whose fields run past its byte', () => {
    for (const { name, layout } of DEBUG_SUPPORT.flatMap(({ info }) => info.ioRegisters)) {
      expect(
        decodeFields(layout, 0xff).every(({ value }) => value > 0),
        name,
      ).toBe(true);
    }
  });
});

describe('the NES', () => {
  it('names interrupts, and follows a stack that wraps', () => {
    const { say } = debug({ rom: nesRom() });
    expect(say('until $C050', 'backtrace')).toBe('#0  $C050\n#1  $C040');
    expect(say('finish')).toContain('=> $C043');
    expect(say('until {$FFFA}', 'backtrace')).toContain('[interrupted: NMI]');
  });

  it('shows the cycles that DMA steals, and can stop between them', () => {
    const { say } = debug({ rom: nesRom() });
    say('until $C065', 'cycle 20');
    expect(say('bus 4')).toMatch(/DMA read \[\$010\w\].*\n.*DMA write \[\$2004\]/);
  });

  it("looks at PPUSTATUS without clearing it, and reaches the PPU's memory", () => {
    const { say, value } = debug({ rom: nesRom() });
    say('until $C060', 'x $2000 8');
    expect(value('[PPUSTATUS] & $80')).toBe(0x80);
    expect(say('x ppu:$3F00 1')).toContain('21');
    expect(say('set [ppu:$2005] = 7 8', 'find ppu: 7 8')).toContain('$2005');
  });

  it('remembers what a write-only register was given, and forgets it on going back', () => {
    const { say } = debug({ rom: nesRom() });
    expect(say('step', 'set [SQ1_VOL] = $BF', 'io sq1_vol')).toContain(
      '$BF  duty 50%, loop, constant, volume 15',
    );
    expect(say('back', 'io sq1_vol')).toBe('$4000  SQ1_VOL  -');
  });

  it('calls an address and holds buttons', () => {
    const { say, value } = debug({ rom: nesRom() });
    say('until $C043', 'set [$10] = 5', 'call $C050');
    expect([value('[$10]'), value('pc')]).toEqual([6, 0xc043]);
    say('buttons a', 'frame 2');
    expect(value('[$11] & 1')).toBe(1);
  });
});

it.each([
  ['contnue', 'did you mean "continue"?'],
  ['break Cuont', 'did you mean "Count"?'],
  ['x C000', 'write $C000 for hexadecimal'],
  ['x 0150', 'write $0150 for hexadecimal'],
  ['x $10000', 'an address must be from 0 to $FFFF'],
  ['x', 'usage: examine ADDRESS [N]'],
  ['reset now', 'usage: reset'],
  ['step sideways', 'is not one of cycle'],
  ['step 0', 'a count must be from 1'],
  ['set a = 256', 'a must be from -128 to $FF'],
  ['set [$FFFF] = 1 2', 'do not fit'],
  ['break Main if a ==', 'is incomplete'],
  ['watch $C010..$C000', 'ends before it starts'],
  ['delete 4', 'there is no breakpoint 4'],
  ['patch Main ld q, 1', 'the SM83 has no `ld q, 1`'],
  ['print 1 / 0', 'division by zero'],
  ['d InBank2', 'bank 1 is mapped'],
  ['seek 99999999999', 'frames ahead'],
])('refuses "%s" and changes nothing', (line, message) => {
  const { session, say } = debug(PROGRAM);
  const before = session.saveState();
  expect(() => say(line)).toThrow(InputError);
  expect(() => say(line)).toThrow(message);
  expect([session.saveState(), session.breakpoints.all]).toEqual([before, []]);
});

it('gives each name to one command', () => {
  const names = COMMANDS.flatMap((command) => command.names);
  expect(new Set(names).size).toBe(names.length);
});

it('reads .sym files', () => {
  const text =
    '; rgblink\r\n00:0150 Main\r\n\r\n1F:4A00\tFar.loop ; comment\nC000 wBare\n2a CONSTANT\n[definitions]\n00000010 _size';
  expect(parseLabels(text, 'a.sym')).toEqual([
    { bank: 0, address: 0x150, name: 'Main' },
    { bank: 0x1f, address: 0x4a00, name: 'Far.loop' },
    { bank: 0, address: 0xc000, name: 'wBare' },
  ]);
  expect(() => parseLabels('00:0150 Main\nMain = 3', 'a.sym')).toThrow('a.sym:2: expected');
});
