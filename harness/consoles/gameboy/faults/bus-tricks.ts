import type { Bus } from '../../../../model/sm83/bus.js';
import type { Sm83 } from '../../../../model/sm83/cpu.js';

export type Accesses = Pick<Bus, 'read' | 'write'>;

/** The CPU's way to a console's memory with no cycle passing. A vector's memory has none. */
export const timelessMemory = new WeakMap<Sm83, Accesses>();

export function spend(cpu: Sm83, cycles: number): void {
  for (let cycle = 0; cycle < cycles; cycle++) cpu.bus.idle(0);
}

/** Runs `action` with some of the CPU's bus replaced. */
export function withBus(cpu: Sm83, changes: Partial<Bus>, action: () => void): void {
  const { bus } = cpu;
  cpu.bus = {
    read: changes.read ?? ((address) => bus.read(address)),
    write: changes.write ?? ((address, value) => bus.write(address, value)),
    idle: changes.idle ?? ((address) => bus.idle(address)),
    pendingInterrupts: changes.pendingInterrupts ?? (() => bus.pendingInterrupts()),
    acknowledgeInterrupt: (mask) => bus.acknowledgeInterrupt(mask),
    sleep: (mode) => bus.sleep(mode),
    stop: () => bus.stop(),
  };
  action();
  cpu.bus = bus;
}

/** Runs `action` with internal cycles taking no time, and with accesses going to `memory` if there is one. */
export function withoutIdling(cpu: Sm83, action: () => void, memory?: Accesses): void {
  const changes = {
    idle: () => undefined,
    read: memory?.read.bind(memory),
    write: memory?.write.bind(memory),
  };
  withBus(cpu, changes, action);
}
