import { Sm83 } from '../sm83/cpu.js';

const IF = 0xff0f;
const IE = 0xffff;

/** The SM83 on any bus that has IE and IF where a Game Boy has them. The core itself knows no addresses. */
export class WiredSm83 extends Sm83 {
  /** A request that arrives during the push counts. The byte pushed, if it lands on IE or IF, comes too late. [interrupt.ie-push] */
  protected override requestsDuringPush(before: number): number {
    return this.sp === IE || this.sp === IF ? before : this.bus.pendingInterrupts();
  }
}
