import { cpuInstrs, GB_CTR, onEveryGameBoy, panDocs } from './sources.js';

/** What every program takes for granted. */
export const BASIC_RULES = onEveryGameBoy([
  {
    id: 'cpu.load',
    title: 'A load copies its source and changes no flag',
    statement:
      '`LD` and `LDH` copy a byte or a word and leave the source and the flags alone. Words are stored low byte first. `LDH` addresses `$FF00` plus an unsigned byte, and `[HL+]` and `[HL-]` step all sixteen bits of HL after the access.',
    sources: [GB_CTR, panDocs('CPU_Instruction_Set')],
    evidence: cpuInstrs('06'),
  },
  {
    id: 'cpu.jump',
    title: 'Jumps, calls and their conditions',
    statement:
      '`JP` and `CALL` go to their operand, `JP HL` to the address in HL and `RST` to a multiple of 8. `JR` adds a signed byte to the address of the next instruction, which is also what a call pushes. A condition tests Z or C alone; when it fails, the operand is skipped and SP stays.',
    sources: [GB_CTR, panDocs('CPU_Instruction_Set')],
    evidence: cpuInstrs('07'),
  },
  {
    id: 'cpu.address-wrap',
    title: 'PC and SP have sixteen bits',
    statement: 'The address after `$FFFF` is `$0000`, for a fetch, a relative jump and the stack alike.',
    sources: [panDocs('CPU_Registers_and_Flags')],
    evidence: [],
  },
  {
    id: 'timer.overflow',
    title: 'TIMA overflows into TMA',
    statement:
      'TIMA and TMA can be read and written. The step after `$FF` loads TIMA from TMA and requests the timer interrupt, which therefore comes every 256 - TMA steps.',
    sources: [panDocs('Timer_and_Divider_Registers')],
    evidence: [],
  },
  {
    id: 'ppu.registers',
    title: 'The LCD registers read back',
    statement:
      '`LCDC`, `SCY`, `SCX`, `LYC`, `DMA`, the three palettes, `WY` and `WX` read as they were last written, and so do bits 3 to 6 of `STAT`. Only the PPU changes `LY` and the low three bits of `STAT`.',
    sources: [panDocs('Hardware_Reg_List'), panDocs('STAT')],
    evidence: [],
  },
  {
    id: 'ppu.object.position',
    title: 'An object is placed at X - 8, Y - 16',
    statement:
      'Each of the forty objects is four bytes of OAM: Y plus 16, X plus 8, a tile counted from `$8000` whatever `LCDC` bit 4 says, and attributes. Objects do not scroll, and are cut off at the edges of the screen.',
    sources: [panDocs('OAM')],
    evidence: [],
  },
  {
    id: 'ppu.window.position',
    title: 'The window is placed at WX - 7, WY',
    statement:
      'With `LCDC` bit 5 set, the window replaces the background from there to the right and bottom edges, colour 0 included. It starts at the corner of its map and does not scroll.',
    sources: [panDocs('Window')],
    evidence: [],
  },
]);
