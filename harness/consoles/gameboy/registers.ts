import { ioGroup, type IoRegister } from '../../core/facets/registers.js';

const SOURCES = '-:3,joypad,serial,timer,STAT,VBlank';
const SHADES = '3 →:2,2 →:2,1 →:2,0 →:2';
const DUTY = 'duty=12.5%|25%|50%|75%';
const ENVELOPE = 'volume:4,fade=down|up,pace:3';
const CONTROL = '-,length on';
const PALETTE_INDEX = 'auto-increment,-,index:6';

/** Names and bits are those of Pan Docs. Bits that cannot be read back are left out. */
// prettier-ignore
export const IO_REGISTERS: readonly IoRegister[] = [
  ...ioGroup('Video', [
    [0xff40, 'LCDC', 'LCD,window map=9800|9C00,window,tiles=8800|8000,BG map=9800|9C00,size=8×8|8×16,objects,BG'],
    [0xff41, 'STAT', '-,on LYC,on mode 2,on mode 1,on mode 0,LY is LYC,mode:2', 'STAT, whose low bits the PPU sets', 'ppu.stat.mode'],
    [0xff42, 'SCY', 'y:8'], [0xff43, 'SCX', 'x:8'], [0xff44, 'LY', 'line:8', 'LY, the line that the PPU is on', 'ppu.line'], [0xff45, 'LYC', 'line:8'],
    [0xff47, 'BGP', SHADES], [0xff48, 'OBP0', SHADES], [0xff49, 'OBP1', SHADES],
    [0xff4a, 'WY', 'y:8'], [0xff4b, 'WX', 'x + 7 is:8'],
    [0xff68, 'BCPS', PALETTE_INDEX], [0xff69, 'BCPD'], [0xff6a, 'OCPS', PALETTE_INDEX], [0xff6b, 'OCPD'],
    [0xff6c, 'OPRI', '-:7,priority by=index|x'],
  ]),
  ...ioGroup('Interrupts', [[0xff0f, 'IF', SOURCES, 'IF, the interrupt requests'], [0xffff, 'IE', SOURCES]]),
  ...ioGroup('Timer', [
    [0xff04, 'DIV', '', 'DIV, which the timer steps every 64 M-cycles', 'timer.div'], [0xff05, 'TIMA', '', 'TIMA, which the timer steps', 'timer.falling-edge'], [0xff06, 'TMA'], [0xff07, 'TAC', '-:5,on,M-cycles a step=256|4|16|64', 'TAC, whose top five bits read 1', 'bus.unused-bits'],
  ]),
  ...ioGroup('Input and serial', [
    [0xff00, 'P1', '-:2,buttons=selected|no,pad=selected|no,lines:4', 'P1, the joypad with no button down', 'joypad.matrix'],
    [0xff01, 'SB', '', 'SB, into which the serial port shifts ones', 'serial.transfer'], [0xff02, 'SC', 'busy,-:6,clock=external|internal', 'SC, whose top bit the serial port clears', 'serial.transfer'], [0xff56, 'RP', 'read:2,-:5,light'],
  ]),
  ...ioGroup('Memory', [
    [0xff46, 'DMA'], [0xff4c, 'KEY0'], [0xff4d, 'KEY1', 'speed=normal|double,-:6,armed'], [0xff4f, 'VBK', '-:7,bank=0|1'],
    [0xff50, 'BOOT', '-:7,boot ROM=mapped|unmapped'],
    [0xff51, 'HDMA1'], [0xff52, 'HDMA2'], [0xff53, 'HDMA3'], [0xff54, 'HDMA4'],
    [0xff55, 'HDMA5', 'idle,blocks left − 1:7'], [0xff70, 'SVBK', '-:5,bank:3'],
  ]),
  ...ioGroup('Sound', [
    [0xff10, 'NR10', '-,pace:3,sweep=up|down,shift:3'],
    [0xff11, 'NR11', DUTY], [0xff12, 'NR12', ENVELOPE], [0xff13, 'NR13'], [0xff14, 'NR14', CONTROL],
    [0xff16, 'NR21', DUTY], [0xff17, 'NR22', ENVELOPE], [0xff18, 'NR23'], [0xff19, 'NR24', CONTROL],
    [0xff1a, 'NR30', 'DAC'], [0xff1b, 'NR31'], [0xff1c, 'NR32', '-,level=mute|100%|50%|25%'],
    [0xff1d, 'NR33'], [0xff1e, 'NR34', CONTROL],
    [0xff20, 'NR41'], [0xff21, 'NR42', ENVELOPE], [0xff22, 'NR43', 'shift:4,bits=15|7,divider:3'],
    [0xff23, 'NR44', CONTROL],
    [0xff24, 'NR50', '-,left:3,-,right:3'], [0xff25, 'NR51', 'L4,L3,L2,L1,R4,R3,R2,R1'],
    [0xff26, 'NR52', 'power,-:3,noise,wave,pulse 2,pulse 1', 'NR52, whose low bits the APU sets while its channels play'], [0xff30, 'WAVE'],
    [0xff76, 'PCM12', 'pulse 2:4,pulse 1:4'], [0xff77, 'PCM34', 'noise:4,wave:4'],
  ]),
];
