import { Mode } from '../../../../model/sm83/bus.js';
import { Step } from '../../../../model/sm83/cpu.js';
import { spend, timelessMemory, withBus, withoutIdling } from './bus-tricks.js';
import type { Fault } from './fault.js';

const EI = 0xfb;
const RETI = 0xd9;

export const INTERRUPT_FAULTS: readonly Fault[] = [
  {
    name: 'ei-immediate',
    kind: 'cpu',
    rule: 'interrupt.ei-delay',
    summary: 'EI sets IME at once, and should wait until after the next instruction',
    touches: /^ei$/,
    cpu: (Base) =>
      class extends Base {
        protected override execute(opcode: number): void {
          if (opcode === EI) this.ime = true;
          else super.execute(opcode);
        }
      },
  },
  {
    name: 'ei-survives-dispatch',
    kind: 'cpu',
    rule: 'interrupt.dispatch',
    summary: "EI's pending flag survives a dispatch, so the handler runs with IME set",
    touches: /^ei$/,
    cpu: (Base) =>
      class extends Base {
        protected override dispatch(): void {
          const { imePending } = this;
          super.dispatch();
          this.imePending = imePending;
        }
      },
  },
  {
    name: 'reti-delayed',
    kind: 'cpu',
    rule: 'interrupt.reti',
    summary: 'RETI enables interrupts an instruction late like EI, and should do so at once',
    touches: /^reti$/,
    cpu: (Base) =>
      class extends Base {
        protected override execute(opcode: number): void {
          const { ime } = this;
          super.execute(opcode);
          if (opcode === RETI && !ime) Object.assign(this, { ime, imePending: true });
        }
      },
  },
  {
    name: 'no-halt-bug',
    kind: 'cpu',
    rule: 'halt.bug',
    summary:
      'There is no HALT bug: with a request pending and IME clear, the byte after HALT should be read twice',
    touches: /^halt$/,
    cpu: (Base) =>
      class extends Base {
        protected override finishHalt(): Step {
          if (this.bus.pendingInterrupts() === 0) return super.finishHalt();
          this.mode = Mode.Running;
          return this.begin(this.fetchByte());
        }
      },
  },
  {
    name: 'halt-bug-in-handler',
    kind: 'cpu',
    rule: 'halt.ei-halt',
    summary:
      "After EI and HALT the HALT bug replays the handler's first byte, when it should return to the HALT",
    touches: /^halt$/,
    cpu: (Base) =>
      class extends Base {
        private repeatsNextByte = false;

        protected override finishHalt(): Step {
          if (!this.ime || this.bus.pendingInterrupts() === 0) return super.finishHalt();
          this.mode = Mode.Running;
          const step = this.begin(this.fetchByte());
          this.repeatsNextByte = true;
          return step;
        }
        protected override fetchByte(): number {
          if (!this.repeatsNextByte) return super.fetchByte();
          this.repeatsNextByte = false;
          return this.bus.read(this.pc);
        }
      },
  },
  {
    name: 'halt-needs-ime',
    kind: 'cpu',
    rule: 'halt.wake',
    summary: 'A halted CPU wakes only when IME is set, and should wake for any enabled request',
    touches: /^wake$/,
    cpu: (Base) =>
      class extends Base {
        protected override stepAsleep(): Step {
          if (this.mode !== Mode.Halted || this.ime) return super.stepAsleep();
          spend(this, 1);
          return Step.Sleep;
        }
      },
  },
  {
    name: 'highest-bit-first',
    kind: 'cpu',
    rule: 'interrupt.priority',
    summary: 'Of several requests the highest bit is served first, and the lowest should be',
    touches: /^dispatch$/,
    cpu: (Base) =>
      class extends Base {
        protected override dispatch(): void {
          const { bus } = this;
          const highest = (bits: number): number => bits && 1 << (31 - Math.clz32(bits));
          withBus(this, { pendingInterrupts: () => highest(bus.pendingInterrupts()) }, () =>
            super.dispatch(),
          );
        }
      },
  },
  {
    name: 'vector-chosen-before-push',
    kind: 'cpu',
    rule: 'interrupt.ie-push',
    summary:
      'The vector is chosen before PC is pushed, so a push onto IE cannot change or cancel the dispatch',
    touches: /^dispatch$/,
    cpu: (Base) =>
      class extends Base {
        protected override dispatch(): void {
          const pending = this.bus.pendingInterrupts();
          withBus(this, { pendingInterrupts: () => pending }, () => super.dispatch());
        }
      },
  },
  {
    name: 'free-dispatch',
    kind: 'cpu',
    rule: 'interrupt.dispatch',
    summary: 'Interrupt dispatch is not charged its 5 M-cycles',
    touches: /^dispatch$/,
    cpu: (Base) =>
      class extends Base {
        protected override dispatch(): void {
          withoutIdling(this, () => super.dispatch(), timelessMemory.get(this));
        }
      },
  },
  {
    name: 'if-needs-ie',
    kind: 'machine',
    rule: 'interrupt.if-latch',
    summary: 'A request sets IF only when IE allows it, and should set it whatever IE holds',
    interrupts: (Base) =>
      class extends Base {
        override request(source: number): void {
          if (this.enabled & source) super.request(source);
        }
      },
  },
  {
    name: 'if-upper-bits-zero',
    kind: 'machine',
    rule: 'interrupt.if-unused-bits',
    summary: 'The top three bits of IF read 0, and should read 1',
    interrupts: (Base) =>
      class extends Base {
        override readFlags(): number {
          return super.readFlags() & 0x1f;
        }
      },
  },
];
