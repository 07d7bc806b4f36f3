import type { Part, State } from '../../snapshot.js';
import type { Clock } from '../clock.js';
import type { Profile } from '../profile.js';
import type { Channel } from './channel.js';
import { Mixer } from './mixer.js';
import { Noise } from './noise.js';
import { Pulse } from './pulse.js';
import { Register, UNREADABLE_BITS } from './registers.js';
import { type Revision, REVISIONS } from './revision.js';
import { Sequencer } from './sequencer.js';
import { Sweep } from './sweep.js';
import { TICKS_PER_SECOND } from './ticks.js';
import { Wave } from './wave.js';

/** One channel, as a debugger shows it. */
export type ChannelView = Readonly<Pick<Channel, 'on' | 'dacOn' | 'volume' | 'frequency' | 'output'>>;

/**
 * The sound chip: its registers, its power switch and the wiring between its units. It has no deadlines,
 * because it never interrupts: it catches up whenever the CPU or the divider touches it.
 */
export class Apu {
  private readonly revision: Revision;
  private readonly synthesising: boolean;
  private readonly sequencer = new Sequencer();
  private readonly pulse1: Pulse;
  private readonly pulse2: Pulse;
  private readonly wave: Wave;
  private readonly noise: Noise;
  private readonly sweep: Sweep;
  private readonly channels: readonly Channel[];
  private readonly mixer: Mixer;
  /** NR10 to NR51 as last written. */
  private readonly registers = new Uint8Array(UNREADABLE_BITS.length);
  private powered = false;
  /** The dot that the APU has caught up to, and its phase then (see ticks.ts). */
  private time: number;
  private phase = 0;
  /** The armed envelopes step at the end of the next tick. */
  private envelopesDue = false;

  /** `sampleRate` is in hertz; 0 makes no sound, and changes nothing that a program can see. */
  constructor(
    private readonly clock: Clock,
    profile: Pick<Profile, 'name'>,
    sampleRate: number,
  ) {
    if (!Number.isInteger(sampleRate) || sampleRate < 0 || sampleRate > TICKS_PER_SECOND) {
      throw new RangeError(`sample rate ${sampleRate} is not a whole number from 0 to ${TICKS_PER_SECOND}`);
    }
    this.revision = REVISIONS[profile.name];
    this.synthesising = sampleRate > 0;
    this.time = clock.now;
    this.pulse1 = new Pulse(this.revision);
    this.pulse2 = new Pulse(this.revision);
    this.wave = new Wave(this.revision);
    this.noise = new Noise(this.revision);
    this.sweep = new Sweep(this.pulse1, this.revision);
    this.channels = [this.pulse1, this.pulse2, this.wave, this.noise];
    this.mixer = new Mixer(this.channels, sampleRate, this.revision.decay);
  }

  /** FF10 to FF3F, FF76 and FF77. */
  read(address: number): number {
    if (address < Register.NR52) return this.written(address) | UNREADABLE_BITS[address - Register.NR10];
    if (address >= Register.PCM12) return this.revision.color ? this.readPcm(address) : 0xff;
    this.catchUp();
    if (address === Register.NR52) return this.status();
    return address >> 4 === Register.WaveRam >> 4 ? this.wave.readRam(address & 15) : 0xff;
  }

  write(address: number, value: number): void {
    this.catchUp();
    if (address >> 4 === Register.WaveRam >> 4) this.wave.writeRam(address & 15, value);
    else if (address === Register.NR52) this.setPower((value & 0x80) !== 0);
    else if (address < Register.NR52) this.writeRegister(address, value);
  }

  /** Channel 3 needs to be shown the address of the next M-cycle. */
  get watchesAddress(): boolean {
    return this.wave.strayFetch;
  }

  seeAddress(address: number): void {
    if (this.wave.strayFetch) this.wave.finishFetch(address);
  }

  /** The timer reports each change of DIV's 512 Hz bit, whatever caused it. [apu.sequencer.divider] */
  setDividerBit(high: boolean): void {
    if (high === this.sequencer.dividerBit) return;
    this.sequencer.dividerBit = high;
    if (!this.powered) return;
    this.catchUp();
    if (high) this.armEnvelopes();
    else if (this.sequencer.advance()) this.clockSlowUnits();
  }

  catchUp(): void {
    this.runTo(this.clock.now);
  }

  /** `clock.now` has just been reduced by `dots`. */
  rebase(dots: number): void {
    this.time -= dots;
    this.catchUp();
  }

  /** Leaves things as the boot ROM does: after its chime has faded out, unless it plays none. [apu.boot] */
  skipBoot(chimed: boolean, dividerBit: boolean, step = 0): void {
    this.time = this.clock.now;
    this.setPower(true);
    this.sequencer.dividerBit = dividerBit;
    for (let edge = 0; edge < step; edge++) this.sequencer.advance();
    this.writeRegister(Register.NR11, 0x80);
    this.writeRegister(Register.NR12, 0xf3);
    this.writeRegister(Register.NR51, 0xf3);
    this.writeRegister(Register.NR50, 0x77);
    if (this.revision.bootFillsWaveRam)
      this.wave.ram.forEach((_, offset, ram) => (ram[offset] = offset & 1 ? 0xff : 0x00));
    if (chimed) {
      this.writeRegister(Register.NR13, 0xc1);
      this.writeRegister(Register.NR14, 0x87);
      this.pulse1.envelope.fadeOut();
    }
    if (this.synthesising) this.mixer.settle(this.written(Register.NR50), this.written(Register.NR51));
  }

  /** The sound since the last call, left then right; of a longer stretch, the last two seconds. */
  takeSamples(): Int16Array {
    this.catchUp();
    return this.mixer.speaker.take();
  }

  /** Channels 1 to 4 at this moment. Looking changes nothing. */
  viewChannels(): ChannelView[] {
    this.catchUp();
    return this.channels.map(({ on, dacOn, volume, frequency, output }) => {
      return { on, dacOn, volume, frequency, output };
    });
  }

  viewWaveRam(): Uint8Array {
    return this.wave.ram.slice();
  }

  /** The `apu.output` parts are the sound in flight: they alone depend on the sample rate. */
  parts(): Record<string, Part> {
    this.catchUp();
    return {
      apu: this,
      'apu.sequencer': this.sequencer,
      'apu.sweep': this.sweep,
      'apu.pulse1': this.pulse1,
      'apu.pulse1.length': this.pulse1.length,
      'apu.pulse1.envelope': this.pulse1.envelope,
      'apu.pulse2': this.pulse2,
      'apu.pulse2.length': this.pulse2.length,
      'apu.pulse2.envelope': this.pulse2.envelope,
      'apu.wave': this.wave,
      'apu.wave.length': this.wave.length,
      'apu.noise': this.noise,
      'apu.noise.length': this.noise.length,
      'apu.noise.envelope': this.noise.envelope,
      'apu.output.mixer': this.mixer,
      'apu.output.resampler': this.mixer.resampler,
      'apu.output.speaker': this.mixer.speaker,
    };
  }

  persist(state: State): void {
    state.cells('registers', this.registers);
    this.powered = state.value('powered', this.powered);
    this.phase = state.value('phase', this.phase);
    this.envelopesDue = state.value('envelopesDue', this.envelopesDue);
    this.time = state.value('time', this.time);
  }

  private runTo(time: number): void {
    while (this.time + 2 <= time) {
      const { phase } = this;
      const sweeping = this.sweep.busy;
      let ticks = sweeping || this.envelopesDue ? 1 : (time - this.time) >> 1;
      if (this.synthesising) {
        ticks = Math.min(ticks, this.mixer.resampler.maxTicks);
        this.mixer.run(phase, ticks, this.written(Register.NR50), this.written(Register.NR51));
      } else {
        this.pulse1.run(phase, ticks);
        this.pulse2.run(phase, ticks);
        this.wave.run(phase, ticks);
        this.noise.run(phase, ticks);
      }
      if (sweeping) this.sweep.tick(phase + 1);
      if (this.envelopesDue) this.stepEnvelopes();
      this.phase = (phase + ticks) & 3;
      this.time += ticks * 2;
    }
  }

  /** Up to CPU CGB C, an output that rises during the read is missed, except channel 3's. [apu.pcm] [apu.pcm.early-read] */
  private readPcm(address: number): number {
    this.runTo(this.clock.now - 2);
    const early = this.outputs(address) | (address === Register.PCM34 ? 0x0f : 0);
    this.catchUp();
    return this.outputs(address) & (this.revision.seesPrecharge ? early : 0xff);
  }

  private outputs(address: number): number {
    if (address === Register.PCM12) return (this.pulse2.output << 4) | this.pulse1.output;
    return (this.noise.output << 4) | this.wave.output;
  }

  private written(address: number): number {
    return this.registers[address - Register.NR10];
  }

  private status(): number {
    const playing = +this.pulse1.on | (+this.pulse2.on << 1) | (+this.wave.on << 2) | (+this.noise.on << 3);
    return (this.powered ? 0xf0 : 0x70) | playing;
  }

  /** [apu.power] */
  private setPower(on: boolean): void {
    if (on === this.powered) return;
    this.powered = on;
    if (on) {
      this.phase = 0;
      this.sequencer.powerOn();
    } else {
      this.registers.fill(0);
      this.sweep.reset();
      for (const channel of this.channels) channel.powerOff();
    }
  }

  private writeRegister(address: number, value: number): void {
    // Each channel has five addresses, NRx0 to NRx4.
    const offset = address - Register.NR10;
    // The DMG's length counters can be loaded with the power off. [apu.power.length]
    if (address < Register.NR50 && offset % 5 === 1 && (this.powered || !this.revision.color)) {
      this.channels[(offset / 5) | 0].length.load(value);
    }
    if (!this.powered) return;
    this.registers[offset] = value;

    const { phase, wave, noise } = this;
    const { lengthClock } = this.sequencer;
    const pulse = address <= Register.NR14 ? this.pulse1 : this.pulse2;
    switch (address) {
      case Register.NR10:
        return this.sweep.write(value, phase);
      case Register.NR11:
      case Register.NR21:
        pulse.duty = value >> 6;
        return;
      case Register.NR12:
      case Register.NR22:
        return pulse.writeEnvelope(value);
      case Register.NR13:
      case Register.NR23:
        return pulse.setPeriod((pulse.period & 0x700) | value, phase);
      case Register.NR14: {
        const triggers = (value & 0x80) !== 0 && pulse.synchroniser.accepts(phase);
        pulse.writeControl(value, phase, lengthClock);
        if (triggers) this.sweep.trigger(pulse.synchroniser.ticksToRestart);
        return;
      }
      case Register.NR24:
        return pulse.writeControl(value, phase, lengthClock);
      case Register.NR30:
        wave.setDac((value & 0x80) !== 0);
        if (wave.strayFetch) this.clock.wakeBy(0);
        return;
      case Register.NR32:
        wave.level = (value >> 5) & 3;
        return;
      case Register.NR33:
        wave.period = (wave.period & 0x700) | value;
        return;
      case Register.NR34:
        return wave.writeControl(value, phase, lengthClock);
      case Register.NR42:
        return noise.writeEnvelope(value);
      case Register.NR43:
        return noise.writeRate(value, phase);
      case Register.NR44:
        return noise.writeControl(value, phase, lengthClock);
    }
  }

  private clockSlowUnits(): void {
    const { sequencer } = this;
    if (sequencer.clocksEnvelopeTimers) {
      this.pulse1.envelope.clockTimer();
      this.pulse2.envelope.clockTimer();
      this.noise.envelope.clockTimer();
    }
    // A double-speed CPU is quick enough to see the volume before it moves. [apu.envelope.double-speed]
    if (this.clock.doubleSpeed && this.revision.lateCgb) this.envelopesDue = true;
    else this.stepEnvelopes();
    if (sequencer.lengthClock) for (const channel of this.channels) channel.clockLength();
    if (sequencer.clocksSweep) this.sweep.clockTimer(this.phase, this.clock.doubleSpeed);
  }

  private armEnvelopes(): void {
    if (this.pulse1.on) this.pulse1.envelope.arm();
    if (this.pulse2.on) this.pulse2.envelope.arm();
    if (this.noise.on) this.noise.envelope.arm();
  }

  private stepEnvelopes(): void {
    this.envelopesDue = false;
    this.pulse1.envelope.step();
    this.pulse2.envelope.step();
    this.noise.envelope.step();
  }
}
