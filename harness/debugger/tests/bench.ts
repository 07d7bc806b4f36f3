import { readFileSync } from 'node:fs';
import { assembleRom } from '../../assembler/index.js';
import { bundledIncludes } from '../../assembler/bundled-roms.js';
import { parseCommand, type ParsedCommand } from '../commands/index.js';
import { Debugger, type DebuggerOptions } from '../debugger.js';
import { complete } from '../motion.js';
import { buildProgram, type Library } from '../../workbench/programs.js';

export const LIBRARY: Library = Object.fromEntries(
  [...bundledIncludes()].map(([name, text]) => [`gameboy/${name}`, text]),
);

export const DEMO = buildProgram(
  LIBRARY,
  'gameboy',
  readFileSync('harness/workbench/browser/demo.asm', 'utf8'),
);

/** Calls, a timer interrupt, banked code and a counter in RAM. */
export const PROGRAM = assembleRom(`
SECTION "Timer", ROM0[$50]
Tick:
    call Count
    reti
SECTION "Entry", ROM0[$100]
    jp Main
    ds $150 - @, 0
Main:
    ld sp, $D000
    xor a
    ld [wCount], a
    ldh [$FF0F], a
.call
    call Outer
.called
    ld a, 2
    ld [$2000], a
    call InBank2
    ld a, 1
    ld [$2000], a
    call InBank1
    ld a, 4
    ldh [$FFFF], a
    ldh [$FF07], a
    ei
Idle:
    halt
    jr Idle
Outer:
    ld b, 7
    call Count
    ret
Count:
    ld hl, wCount
    inc [hl]
    ret
Text:
    db "needle; x"
SECTION "One", ROMX[$4000], BANK[1]
InBank1:
    ld c, 1
    ret
SECTION "Two", ROMX[$4000], BANK[2]
InBank2:
    ld c, 2
    ret
SECTION "Variables", WRAM0[$C000]
wCount: ds 1
`);

/**
 * An NROM cartridge with a battery. It sets the backdrop, switches the picture and NMI on, and calls a routine that counts
 * in $10; its NMI handler starts OAM DMA, reads the controller into $11 and counts in $6000.
 */
export function nesRom(): Uint8Array {
  const rom = new Uint8Array(16 + 0x4000 + 0x2000);
  const place = (address: number, bytes: string) =>
    rom.set(
      bytes.split(/[ |]+/).map((byte) => parseInt(byte, 16)),
      16 + address - 0xc000,
    );
  rom.set([0x4e, 0x45, 0x53, 0x1a, 1, 1, 0x02]);
  place(0xc000, '78 | A2 00 | 9A | 2C 02 20 | 10 FB | 2C 02 20 | 10 FB | 4C 20 C0');
  place(
    0xc020,
    'A9 3F | 8D 06 20 | A9 00 | 8D 06 20 | A9 21 | 8D 07 20 | A9 80 | 8D 00 20 | A9 1E | 8D 01 20 | 4C 40 C0',
  );
  place(0xc040, '20 50 C0 | 4C 40 C0');
  place(0xc050, 'E6 10 | 60');
  place(0xc060, 'A9 01 | 8D 14 40 | 8D 16 40 | 4A | 8D 16 40 | AD 16 40 | 85 11 | EE 00 60 | 40');
  place(0xfffa, '60 C0 | 00 C0 | 60 C0');
  return rom;
}

/** A debugger whose `say` runs commands and returns what the last one printed. */
export function debug(
  program: { rom: Uint8Array } & Pick<DebuggerOptions, 'labels'>,
  options: DebuggerOptions = {},
) {
  const session = new Debugger(program.rom, { labels: program.labels, ...options });
  const say = (...lines: string[]): string =>
    lines
      .map((line) =>
        complete((parseCommand(line) as ParsedCommand).start({ session, frameLimit: 60 })).join('\n'),
      )
      .at(-1) as string;
  const value = (expression: string): number => session.expressions.value(expression);
  return { session, say, value };
}
