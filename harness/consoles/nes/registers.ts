import { ioGroup, type IoRegister } from '../../core/facets/registers.js';

const VOLUME = 'loop,constant,volume:4';
const PULSE = `duty=12.5%|25%|50%|75%,${VOLUME}`;
const SWEEP = 'sweep,pace:3,negate,shift:3';
const HIGH = 'length index:5,period high:3';
const CONTROLLER = ['a controller with no button down', 'nes.controller.shift'];

/** Names and bits are those of the NESdev wiki. */
// prettier-ignore
export const IO_REGISTERS: readonly IoRegister[] = [
  ...ioGroup('Video', [
    [0x2000, 'PPUCTRL', 'NMI,-,size=8×8|8×16,BG tiles=0000|1000,sprite tiles=0000|1000,step=1|32,nametable:2'],
    [0x2001, 'PPUMASK', 'blue,green,red,sprites,BG,left sprites,left BG,greyscale'],
    [0x2002, 'PPUSTATUS', 'VBlank,sprite 0 hit,overflow', 'PPUSTATUS, which the PPU sets', 'nes.ppu.vblank'],
    [0x2003, 'OAMADDR'], [0x2004, 'OAMDATA', '', 'OAMDATA', 'nes.ppu.oam'], [0x2005, 'PPUSCROLL'], [0x2006, 'PPUADDR'], [0x2007, 'PPUDATA', '', 'PPUDATA, which gives the byte of the previous read', 'nes.ppu.read-buffer'],
  ]),
  ...ioGroup('Memory', [[0x4014, 'OAMDMA']]),
  ...ioGroup('Input and serial', [[0x4016, 'JOY1', '-:7,next bit=0|1', ...CONTROLLER]]),
  ...ioGroup('Sound', [
    [0x4000, 'SQ1_VOL', PULSE], [0x4001, 'SQ1_SWEEP', SWEEP], [0x4002, 'SQ1_LO'], [0x4003, 'SQ1_HI', HIGH],
    [0x4004, 'SQ2_VOL', PULSE], [0x4005, 'SQ2_SWEEP', SWEEP], [0x4006, 'SQ2_LO'], [0x4007, 'SQ2_HI', HIGH],
    [0x4008, 'TRI_LINEAR', 'hold,linear count:7'], [0x400a, 'TRI_LO'], [0x400b, 'TRI_HI', HIGH],
    [0x400c, 'NOISE_VOL', `-:2,${VOLUME}`], [0x400e, 'NOISE_LO', 'short,-:3,rate:4'],
    [0x400f, 'NOISE_HI', 'length index:5'],
    [0x4010, 'DMC_FREQ', 'IRQ,loop,-:2,rate:4'], [0x4011, 'DMC_RAW', '-,level:7'],
    [0x4012, 'DMC_START'], [0x4013, 'DMC_LEN'],
    [0x4015, 'SND_CHN', 'DMC IRQ,frame IRQ,-,DMC,noise,triangle,pulse 2,pulse 1', "the APU's status", 'nes.apu.status'],
    [0x4017, 'APU_FRAME', 'steps=4|5,no IRQ', ...CONTROLLER],
  ]),
];
