import type { State } from '../../snapshot.js';

/** A constant volume, or a saw that falls from 15. [nes.apu.envelope] */
export class Envelope {
  /** `--LC VVVV`: loop, constant, and the volume or the divider's period. */
  settings = 0;
  restart = false;
  private divider = 0;
  private level = 0;

  get volume(): number {
    return this.settings & 0x10 ? this.settings & 0x0f : this.level;
  }

  clock(): void {
    if (!this.restart && this.divider > 0) {
      this.divider--;
      return;
    }
    this.divider = this.settings & 0x0f;
    if (this.restart) this.level = 15;
    else if (this.level > 0 || this.settings & 0x20) this.level = (this.level - 1) & 15;
    this.restart = false;
  }

  persist(state: State): void {
    this.settings = state.value('settings', this.settings);
    this.restart = state.value('restart', this.restart);
    this.divider = state.value('divider', this.divider);
    this.level = state.value('level', this.level);
  }
}
