import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Sm83 } from '../../model/index.js';
import { anyByte, ORIGIN, read, run, write } from './run.js';

const VECTORS = [0x40, 0x48, 0x50, 0x58, 0x60];
const TIMER = { ie: 4, if: 4 };
const anyRequests = fc.nat(0x1f);
const firstPending = (enabled, requested) => [0, 1, 2, 3, 4].find((bit) => enabled & requested & (2 ** bit));

describe('dispatch', () => {
  it('[interrupt.dispatch] [interrupt.priority] serves the lowest pending bit in five M-cycles, if IME allows', () =>
    fc.assert(
      fc.property(anyByte, anyRequests, fc.nat(1), fc.nat(0x7fff), (ie, requested, ime, pc) => {
        const after = run('inc b', { ie, if: requested, ime, pc });
        const bit = firstPending(ie, requested);
        if (!ime || bit === undefined) expect(after).toMatchObject({ b: 1, pc: pc + 1, if: requested, ime });
        else
          expect(after).toMatchObject({
            ...{ b: 0, pc: VECTORS[bit], if: requested - 2 ** bit, ie, ime: 0, sp: 0xcffe },
            bus: [read(pc), '-', '-', write(0xcfff, pc >> 8), write(0xcffe, pc % 256)],
          });
      }),
      { numRuns: 500 },
    ));

  it('[interrupt.dispatch] leaves no EI pending for the handler', () =>
    expect(run('ei :: ei', { ie: 5, if: 5 }, 6)).toMatchObject({ pc: 0x43, ime: 0, if: 4, top: ORIGIN + 2 }));

  it.each([
    [0xd000, 0x40],
    [0x0001, 0x50],
    [0xff11, 0x50],
  ])(
    '[interrupt.ie-push] with SP at %i, a request that appears with the last push leads to %i',
    (sp, vector) => {
      let writes = 0;
      const none = () => 0;
      const pendingInterrupts = () => (writes < 2 ? 4 : 5);
      const bus = {
        read: none,
        write: () => writes++,
        idle: none,
        acknowledgeInterrupt: none,
        pendingInterrupts,
      };
      const cpu = Object.assign(new Sm83(bus), { sp, ime: true });
      cpu.step();
      expect(cpu.pc).toBe(vector);
    },
  );

  it('[interrupt.ie-push] lets the high byte of PC, pushed onto IE, choose the vector or cancel it', () =>
    fc.assert(
      fc.property(fc.nat(0x7f), anyRequests.filter(Boolean), (page, requested) => {
        const bit = firstPending(page, requested);
        expect(run('nop', { ie: 0x1f, if: requested, ime: 1, sp: 0, pc: 256 * page + 0x80 })).toMatchObject({
          ie: page,
          ime: 0,
          ...(bit === undefined ? { pc: 0, if: requested } : { pc: VECTORS[bit], if: requested - 2 ** bit }),
        });
      }),
    ));

  it('[interrupt.ie-push] is not affected by the low byte, which is pushed too late', () =>
    expect(run('nop', { ...TIMER, ime: 1, sp: 1 })).toMatchObject({ ie: 0, if: 0, pc: 0x50 }));
});

describe('IME', () => {
  it('[interrupt.ei-delay] EI lets one more instruction run', () =>
    expect(run('ei :: inc b :: inc b', TIMER, 3)).toMatchObject({ b: 1, pc: 0x50, top: ORIGIN + 2 }));

  it('[interrupt.di] DI cancels an EI just before it', () =>
    expect(run('ei :: di :: inc b :: inc b', TIMER, 4)).toMatchObject({ b: 2, ime: 0, if: 4 }));

  it('[interrupt.di] DI shuts out a request made by the next instruction', () =>
    expect(run('di :: ldh [$0f], a :: inc b', { ie: 4, if: 0, a: 4, ime: 1 }, 3)).toMatchObject({
      b: 1,
      if: 4,
    }));

  it('[interrupt.reti] RETI lets no instruction run', () =>
    expect(run('call Leave\ninc b\nLeave: reti', TIMER, 3)).toMatchObject({
      b: 0,
      pc: 0x50,
      top: ORIGIN + 3,
    }));
});

describe('HALT and STOP', () => {
  it('[halt.wake] sleeps through requests that are not enabled', () =>
    expect(run('halt :: inc b', { ie: 0xe1, if: 0x1e, ime: 1 }, 9)).toMatchObject({ b: 0, halted: 1 }));

  it('[halt.wake] wakes into the handler with IME set, and into the next instruction without', () => {
    expect(run('inc b', { ...TIMER, halted: 1, ime: 1 })).toMatchObject({ b: 0, pc: 0x50, top: ORIGIN });
    expect(run('inc b', { ...TIMER, halted: 1 })).toMatchObject({ b: 1, pc: ORIGIN + 1, if: 4, halted: 0 });
  });

  it('[halt.bug] reads the next byte twice', () => {
    expect(run('halt :: inc b', TIMER, 3)).toMatchObject({ b: 2, bus: ['r4100', 'r4101', 'r4101'] });
    expect(run('halt :: ld a, $14', TIMER, 3)).toMatchObject({ a: 0x3e, d: 1 });
  });

  it('[halt.bug] makes an RST return to itself', () =>
    expect(run('halt :: rst $28', TIMER, 2)).toMatchObject({ pc: 0x28, top: ORIGIN + 1 }));

  it('[halt.ei-halt] returns to the HALT, and runs the handler’s first byte once', () => {
    const after = run('ei :: halt', { ...TIMER, ram: [[0x50, 0x04]] }, 5);
    expect(after).toMatchObject({ b: 1, pc: 0x52, top: ORIGIN + 1 });
  });

  it('[cpu.stop] skips the next byte, unless an interrupt is pending', () => {
    expect(run('stop', {}, 4).pc).toBe(ORIGIN + 2);
    expect(run('stop', TIMER, 2).pc).toBe(ORIGIN + 1);
  });
});
