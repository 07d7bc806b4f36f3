import { Apu } from './apu/apu.js';
import type { Cartridge } from './cartridge/cartridge.js';
import type { Clock } from './clock.js';
import { Interrupts } from './interrupts.js';
import { Joypad } from './joypad.js';
import { OamDma } from './oam-dma.js';
import { Ppu } from './ppu/ppu.js';
import { Video } from './ppu/video.js';
import type { Profile } from './profile.js';
import { Serial } from './serial.js';
import { SuperGameBoy } from './super-game-boy.js';
import { Timer } from './timer.js';
import { VramDma } from './vram-dma.js';
import { WorkRam } from './work-ram.js';

/** Everything on the CPU's bus, wired together. */
export class Hardware {
  readonly interrupts = new Interrupts();
  readonly workRam: WorkRam;
  readonly apu: Apu;
  readonly serial: Serial;
  readonly timer: Timer;
  readonly superGameBoy: SuperGameBoy | undefined;
  readonly joypad: Joypad;
  readonly vramDma: VramDma;
  readonly ppu: Ppu;
  readonly oamDma: OamDma;

  constructor(
    readonly profile: Profile,
    readonly clock: Clock,
    readonly cartridge: Cartridge,
    sampleRate: number,
  ) {
    const video = new Video(profile);
    this.workRam = new WorkRam(profile.color);
    this.apu = new Apu(clock, profile, sampleRate);
    this.serial = new Serial(this.interrupts);
    this.timer = new Timer(clock, this.interrupts, this.serial, this.apu);
    this.superGameBoy = profile.superGameBoy ? new SuperGameBoy(cartridge.header.supportsSgb) : undefined;
    this.joypad = new Joypad(this.interrupts, this.superGameBoy);
    this.vramDma = new VramDma(video);
    this.ppu = new Ppu(clock, video, this.interrupts, this.vramDma);
    this.oamDma = new OamDma(clock, this.ppu, this.vramDma, profile.color);
  }
}
