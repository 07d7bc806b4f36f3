/** In the order of `Operand`. */
const REGISTERS = ['b', 'c', 'd', 'e', 'h', 'l', 'atHl', 'a'];
const REGISTER_STATE = ['a | b << 8 | c << 16', 'd | e << 8 | h << 16', 'l | alu.flags << 4 | sp << 12'];

/**
 * Builds the JavaScript of one block. The CPU's registers are local variables in it. Cycles that cannot be
 * observed (fetches from plain memory, and idle cycles) are only counted, and are added to the clock before
 * the next real bus access or on the way out.
 */
export class Emitter {
  /** The current instruction writes to memory. */
  wrote = false;
  /** The block has a loop that can change nothing but registers. */
  mayPoll = false;
  private readOnly = true;
  private readonly lines: string[] = [];
  /** M-cycles that are not yet on the clock. */
  private owed = 0;
  /** M-cycles since the start of the block. */
  private cycles = 0;
  private temporaries = 0;

  constructor(private readonly start: number) {}

  /** The body of a function that takes a `Runtime` and returns a `BlockFunction`. */
  finish(): string {
    const body = this.lines.join('\n');
    const used = REGISTERS.flatMap((name, index) =>
      new RegExp(`\\b${name}\\b`).test(body) ? [{ name, index }] : [],
    );
    const before = REGISTER_STATE.map((state, index) => `const before${index} = ${state};`);
    return `
      const { cpu, bus, clock } = runtime, { alu, bytes } = cpu, reader = ${this.mayPoll ? 'runtime' : 'bus'};
      return (budget) => {
        const { cycleDots } = clock;
        let finished = true, disturbed = false, sp = cpu.sp;
        ${used.map(({ name, index }) => `let ${name} = bytes[${index}];`).join(' ')}
        for (;;) {
          ${this.mayPoll ? `runtime.startRound(); ${before.join(' ')}` : ''}
          ${body}
        }
        ${used.map(({ name, index }) => `bytes[${index}] = ${name};`).join(' ')}
        cpu.sp = sp;
        return finished;
      };`;
  }

  line(code: string): void {
    this.lines.push(code);
  }

  /** Names a value, so that it is worked out once and here. */
  keep(expression: string): string {
    const name = `t${this.temporaries++}`;
    this.line(`const ${name} = ${expression};`);
    return name;
  }

  pass(cycles: number): void {
    this.owed += cycles;
    this.cycles += cycles;
  }

  read(address: string): string {
    this.access();
    return this.keep(`reader.read(${address})`);
  }

  write(address: string, value: string): void {
    this.access();
    this.line(`if (runtime.write(${address}, ${value})) disturbed = true;`);
    this.wrote = true;
    this.readOnly = false;
  }

  /** An idle cycle in which the incrementer drives an address that may be OAM's. */
  idle(address: string): void {
    this.access();
    this.line(`bus.idle(${address});`);
    this.readOnly = false;
  }

  /** Code that runs only under a condition, and always leaves. */
  branch(condition: string, taken: () => void): void {
    const { owed, cycles, wrote, readOnly } = this;
    this.line(`if (${condition}) {`);
    taken();
    this.line('}');
    Object.assign(this, { owed, cycles, wrote, readOnly });
  }

  /**
   * Leaves the block, or goes round again if `target` is its start. A round that wrote nothing and changed no
   * register is polling: it will repeat until something that it read can change, so those rounds are skipped.
   */
  jump(target: number | string): void {
    this.payClock();
    if (target !== this.start || this.wrote) return this.line(`cpu.pc = ${target}; break;`);
    this.line(`budget -= ${this.cycles};`);
    if (this.readOnly) {
      this.mayPoll = true;
      const unchanged = REGISTER_STATE.map((state, index) => `(${state}) === before${index}`).join(' && ');
      this.line(`if (${unchanged}) budget -= runtime.skipRounds(${this.cycles}, budget);`);
    }
    this.line('continue;');
  }

  /** Hands `address` to the interpreter if the next `cycles` might reach a deadline. */
  checkBudget(address: number, cycles: number): void {
    const leave = `clock.now += ${this.owed} * cycleDots; cpu.pc = ${address}; finished = false; break;`;
    this.line(`if (budget < ${this.cycles + cycles}) { ${leave} }`);
  }

  private access(): void {
    this.payClock();
    this.cycles++;
  }

  private payClock(): void {
    if (this.owed > 0) this.line(`clock.now += ${this.owed} * cycleDots;`);
    this.owed = 0;
  }
}
