import type { ModelName } from '../profile.js';

/** How one chip's APU differs from the others. */
export interface Revision {
  readonly color: boolean;
  /** Registers take `FF` from the precharged bus before the value written. [apu.write-precharge] */
  readonly seesPrecharge: boolean;
  /** CPU CGB D and E, whose pulse counters and envelopes are timed a little differently. */
  readonly lateCgb: boolean;
  /** Any NRx4 write opens the length counter's gate for a moment. [apu.length.any-write] */
  readonly leakyLengthGate: boolean;
  /** When the CPU can reach wave RAM while channel 3 plays. [apu.wave.ram-access] */
  readonly playingRamAccess: 'duringFetch' | 'always' | 'never';
  /** 1 MiHz clocks after a trigger on which the sweep timer cannot count. [apu.sweep.trigger-hold] */
  readonly sweepHoldClocks: number;
  readonly bootFillsWaveRam: boolean;
  /** The share of the output that the coupling capacitor leaves after one dot. [apu.high-pass] */
  readonly decay: number;
}

const DMG: Revision = {
  color: false,
  seesPrecharge: true,
  lateCgb: false,
  leakyLengthGate: false,
  playingRamAccess: 'duringFetch',
  sweepHoldClocks: 1,
  bootFillsWaveRam: false,
  decay: 0.999958,
};
const MGB: Revision = { ...DMG, decay: 0.998943 };
const CGB0: Revision = {
  ...MGB,
  color: true,
  sweepHoldClocks: 2,
  leakyLengthGate: true,
  playingRamAccess: 'always',
};
const CGB_C: Revision = { ...CGB0, leakyLengthGate: false, bootFillsWaveRam: true };
const CGB_E: Revision = { ...CGB_C, seesPrecharge: false, lateCgb: true };
const CGB_D: Revision = { ...CGB_E, sweepHoldClocks: 1 };
const AGB: Revision = { ...CGB_E, lateCgb: false, playingRamAccess: 'never' };

export const REVISIONS: Readonly<Record<ModelName, Revision>> = {
  dmg0: DMG,
  dmg: DMG,
  mgb: MGB,
  sgb: DMG,
  sgb2: DMG,
  cgb0: CGB0,
  cgbc: CGB_C,
  cgbd: CGB_D,
  cgb: CGB_E,
  agb: AGB,
};
