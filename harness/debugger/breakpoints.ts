import { InputError } from '../core/input-error.js';
import type { Debugger } from './debugger.js';
import type { Variables } from './expressions.js';
import { inBank } from './symbols.js';
import { Access } from '../core/machine.js';

export type Trigger = 'execute' | 'read' | 'write' | 'access';

export interface Breakpoint {
  readonly id: number;
  readonly trigger: Trigger;
  readonly first: number;
  readonly last: number;
  /** 0 for any. */
  readonly bank: number;
  readonly condition: string | undefined;
  enabled: boolean;
}

const MASKS: Record<Trigger, number> = { execute: 1, read: 2, write: 4, access: 6 };

/** Breakpoints and watchpoints. However many there are, an address that has none costs one look-up. */
export class Breakpoints {
  all: Breakpoint[] = [];
  private readonly armed = new Uint8Array(0x10000);
  private nextId = 1;

  constructor(private readonly session: Debugger) {}

  get watching(): boolean {
    return this.all.some(({ trigger, enabled }) => enabled && trigger !== 'execute');
  }

  add(request: Omit<Breakpoint, 'id' | 'enabled'>): Breakpoint {
    const { condition, trigger } = request;
    const variables: Variables = trigger === 'execute' ? {} : { value: 0, address: 0 };
    if (condition !== undefined) this.session.expressions.value(condition, variables, true);
    const point = { ...request, id: this.nextId++, enabled: true };
    this.all.push(point);
    this.arm(point);
    return point;
  }

  find(id: number): Breakpoint {
    const point = this.all.find((each) => each.id === id);
    if (!point) throw new InputError(`there is no breakpoint ${id}`);
    return point;
  }

  remove(points: readonly Breakpoint[]): void {
    this.all = this.all.filter((point) => !points.includes(point));
    this.armed.fill(0);
    for (const point of this.all) this.arm(point);
  }

  atPc(pc: number): Breakpoint | undefined {
    return this.armed[pc] & MASKS.execute ? this.match(MASKS.execute, pc, {}) : undefined;
  }

  atAccess(access: Access, address: number, value: number): Breakpoint | undefined {
    if (this.armed[address] <= MASKS.execute || access === Access.Idle || access === Access.Sleep)
      return undefined;
    return this.match(isWrite(access) ? MASKS.write : MASKS.read, address, { address, value });
  }

  private arm({ first, last, trigger }: Breakpoint): void {
    for (let address = first; address <= last; address++) this.armed[address] |= MASKS[trigger];
  }

  private match(mask: number, address: number, variables: Variables): Breakpoint | undefined {
    return this.all.find(
      ({ enabled, trigger, first, last, bank, condition }) =>
        enabled &&
        MASKS[trigger] & mask &&
        address >= first &&
        address <= last &&
        inBank(bank, this.session.machine.bankAt(address)) &&
        this.holds(condition, variables),
    );
  }

  /** A condition that can no longer be worked out stops the machine, rather than let it run past. */
  private holds(condition: string | undefined, variables: Variables): boolean {
    try {
      return condition === undefined || this.session.expressions.value(condition, variables) !== 0;
    } catch (error) {
      if (error instanceof InputError) return true;
      throw error;
    }
  }
}

export function isWrite(access: Access): boolean {
  return access === Access.Write || access === Access.DmaWrite;
}
