import { highByte, lowByte } from '../bits.js';
import type { State } from '../snapshot.js';
import { Mode } from './bus.js';
import { Instructions } from './instructions.js';

/** What one call of `step` did. */
export const enum Step {
  Instruction,
  Dispatch,
  Sleep,
}

/**
 * The Sharp SM83, the Game Boy's CPU: fetch, decode, interrupts and sleep.
 *
 *     const cpu = new Sm83(bus);
 *     cpu.pc = 0x0100;
 *     cpu.step(); // one instruction, starting with its opcode fetch
 */
export class Sm83 extends Instructions {
  /** The interrupt master enable. */
  ime = false;
  /** EI has run and IME is about to be set. */
  imePending = false;
  mode = Mode.Running;

  /** Runs one instruction, one interrupt dispatch or one stretch of sleep. */
  step(): Step {
    return this.mode === Mode.Running ? this.begin(this.fetchByte()) : this.stepAsleep();
  }

  persist(state: State): void {
    state.cells('bytes', this.bytes);
    this.sp = state.value('sp', this.sp);
    this.pc = state.value('pc', this.pc);
    this.ime = state.value('ime', this.ime);
    this.imePending = state.value('imePending', this.imePending);
    this.mode = state.value('mode', this.mode);
  }

  /** Interrupts are sampled during the opcode fetch, before an earlier EI takes effect. [interrupt.ei-delay] */
  protected begin(opcode: number): Step {
    if (this.ime && this.bus.pendingInterrupts() !== 0) {
      this.dispatch();
      return Step.Dispatch;
    }
    if (this.imePending) {
      this.imePending = false;
      this.ime = true;
    }
    this.execute(opcode);
    return Step.Instruction;
  }

  /**
   * M1 was the fetch, which is now undone. The vector is chosen only after the high byte of PC has been
   * pushed, so a push onto IE can change it, or cancel it and leave $0000.
   * [interrupt.dispatch] [interrupt.priority] [interrupt.ie-push]
   */
  // prettier-ignore
  protected dispatch(): void {
    this.disableInterrupts();
    this.bus.idle(this.pc);                                 // M2
    this.pc = (this.pc - 1) & 0xffff;
    this.bus.idle(this.sp);                                 // M3
    this.bus.write(this.decrementSp(), highByte(this.pc));  // M4
    const before = this.bus.pendingInterrupts();
    this.bus.write(this.decrementSp(), lowByte(this.pc));   // M5
    const pending = this.requestsDuringPush(before);
    const lowest = pending & -pending;
    this.bus.acknowledgeInterrupt(lowest);
    this.pc = lowest === 0 ? 0 : 0x40 + 8 * (31 - Math.clz32(lowest));
  }

  /** The requests seen in a dispatch's last M-cycle. On a bus where nothing else happens, those from `before` it. */
  protected requestsDuringPush(before: number): number {
    return before;
  }

  /** DI acts at once and cancels an EI that has not yet taken effect. [interrupt.di] */
  private disableInterrupts(): void {
    this.ime = false;
    this.imePending = false;
  }

  protected stepAsleep(): Step {
    if (this.mode === Mode.Halting) return this.finishHalt();
    if (this.mode === Mode.Stopping) return this.finishStop();
    if (!this.bus.sleep(this.mode)) return Step.Sleep;
    // An enabled request ends HALT whether or not IME is set. [halt.wake]
    this.mode = Mode.Running;
    return this.begin(this.fetchByte());
  }

  /**
   * The fetch after HALT does not advance PC. If an interrupt is already pending the CPU never sleeps and
   * uses that fetch, so the byte is read twice; a dispatch undoes an increment that never happened, and
   * returns to the HALT. [halt.bug] [halt.ei-halt]
   */
  protected finishHalt(): Step {
    const opcode = this.bus.read(this.pc);
    if (this.bus.pendingInterrupts() === 0) {
      this.mode = Mode.Halted;
      return Step.Sleep;
    }
    this.mode = Mode.Running;
    return this.begin(opcode);
  }

  /** STOP swallows the byte after it. If an interrupt is pending, that byte is the next opcode instead. [cpu.stop] */
  private finishStop(): Step {
    const opcode = this.bus.read(this.pc);
    const pending = this.bus.pendingInterrupts() !== 0;
    this.mode = this.bus.stop();
    if (!pending || this.mode === Mode.Running) this.pc = (this.pc + 1) & 0xffff;
    return this.mode === Mode.Running ? this.begin(opcode) : Step.Sleep;
  }

  protected execute(opcode: number): void {
    Sm83.OPERATIONS[opcode](this, opcode);
  }

  /**
   * The decoder. The first pattern that fits an opcode wins; its letters are fields: r and s an 8-bit operand,
   * c a condition, and n an operation or a number.
   */
  // prettier-ignore
  private static readonly OPERATIONS = decoder([
    ['00 000 000', () => {}],                                                              // NOP
    ['00 010 000', (cpu) => (cpu.mode = Mode.Stopping)],                                   // STOP
    ['01 110 110', (cpu) => (cpu.mode = Mode.Halting)],                                    // HALT
    ['11 110 011', (cpu) => cpu.disableInterrupts()],                                      // DI
    ['11 111 011', (cpu) => (cpu.imePending = true)],                                      // EI

    ['01 rrr sss', (cpu, op) => cpu.writeOperand(y(op), cpu.readOperand(op & 7))],         // LD r,s
    ['00 rrr 110', (cpu, op) => cpu.writeOperand(y(op), cpu.fetchByte())],                 // LD r,n
    ['00 000 010', (cpu) => cpu.bus.write(cpu.bc, cpu.a)],                                 // LD [rr],A
    ['00 010 010', (cpu) => cpu.bus.write(cpu.de, cpu.a)],
    ['00 100 010', (cpu) => cpu.bus.write(cpu.stepHl(+1), cpu.a)],
    ['00 110 010', (cpu) => cpu.bus.write(cpu.stepHl(-1), cpu.a)],
    ['00 001 010', (cpu) => (cpu.a = cpu.bus.read(cpu.bc))],                               // LD A,[rr]
    ['00 011 010', (cpu) => (cpu.a = cpu.bus.read(cpu.de))],
    ['00 101 010', (cpu) => (cpu.a = cpu.bus.read(cpu.stepHl(+1)))],
    ['00 111 010', (cpu) => (cpu.a = cpu.bus.read(cpu.stepHl(-1)))],
    ['11 100 000', (cpu) => cpu.bus.write(0xff00 | cpu.fetchByte(), cpu.a)],               // LDH [n],A
    ['11 110 000', (cpu) => (cpu.a = cpu.bus.read(0xff00 | cpu.fetchByte()))],             // LDH A,[n]
    ['11 100 010', (cpu) => cpu.bus.write(0xff00 | cpu.c, cpu.a)],                         // LDH [C],A
    ['11 110 010', (cpu) => (cpu.a = cpu.bus.read(0xff00 | cpu.c))],                       // LDH A,[C]
    ['11 101 010', (cpu) => cpu.bus.write(cpu.fetchWord(), cpu.a)],                        // LD [nn],A
    ['11 111 010', (cpu) => (cpu.a = cpu.bus.read(cpu.fetchWord()))],                      // LD A,[nn]

    ['00 000 001', (cpu) => (cpu.bc = cpu.fetchWord())],                                   // LD rr,nn
    ['00 010 001', (cpu) => (cpu.de = cpu.fetchWord())],
    ['00 100 001', (cpu) => (cpu.hl = cpu.fetchWord())],
    ['00 110 001', (cpu) => (cpu.sp = cpu.fetchWord())],
    ['00 001 000', (cpu) => cpu.storeSp()],                                                // LD [nn],SP
    ['11 111 000', (cpu) => cpu.loadHlFromSp()],                                           // LD HL,SP+e
    ['11 111 001', (cpu) => cpu.loadSpFromHl()],                                           // LD SP,HL
    ['11 000 101', (cpu) => cpu.push(cpu.bc)],                                             // PUSH rr
    ['11 010 101', (cpu) => cpu.push(cpu.de)],
    ['11 100 101', (cpu) => cpu.push(cpu.hl)],
    ['11 110 101', (cpu) => cpu.push(cpu.af)],
    ['11 000 001', (cpu) => (cpu.bc = cpu.pop())],                                         // POP rr
    ['11 010 001', (cpu) => (cpu.de = cpu.pop())],
    ['11 100 001', (cpu) => (cpu.hl = cpu.pop())],
    ['11 110 001', (cpu) => (cpu.af = cpu.pop())],

    ['10 nnn sss', (cpu, op) => cpu.accumulate(y(op), cpu.readOperand(op & 7))],           // ADD A,s … CP s
    ['11 nnn 110', (cpu, op) => cpu.accumulate(y(op), cpu.fetchByte())],                   // ADD A,n … CP n
    ['00 rrr 100', (cpu, op) => cpu.writeOperand(y(op), cpu.alu.increment(cpu.readOperand(y(op))))], // INC r
    ['00 rrr 101', (cpu, op) => cpu.writeOperand(y(op), cpu.alu.decrement(cpu.readOperand(y(op))))], // DEC r
    ['00 0nn 111', (cpu, op) => (cpu.a = cpu.alu.rotateAccumulator(y(op), cpu.a))],        // RLCA, RRCA, RLA, RRA
    ['00 100 111', (cpu) => (cpu.a = cpu.alu.decimalAdjust(cpu.a))],                       // DAA
    ['00 101 111', (cpu) => (cpu.a = cpu.alu.complement(cpu.a))],                          // CPL
    ['00 110 111', (cpu) => cpu.alu.setCarry(1)],                                          // SCF
    ['00 111 111', (cpu) => cpu.alu.setCarry(cpu.alu.carry ^ 1)],                          // CCF
    ['11 001 011', (cpu) => cpu.executePrefixed(cpu.fetchByte())],                         // the $CB prefix

    ['00 000 011', (cpu) => (cpu.bc = cpu.stepWord(cpu.bc, +1))],                          // INC rr
    ['00 010 011', (cpu) => (cpu.de = cpu.stepWord(cpu.de, +1))],
    ['00 100 011', (cpu) => (cpu.hl = cpu.stepWord(cpu.hl, +1))],
    ['00 110 011', (cpu) => (cpu.sp = cpu.stepWord(cpu.sp, +1))],
    ['00 001 011', (cpu) => (cpu.bc = cpu.stepWord(cpu.bc, -1))],                          // DEC rr
    ['00 011 011', (cpu) => (cpu.de = cpu.stepWord(cpu.de, -1))],
    ['00 101 011', (cpu) => (cpu.hl = cpu.stepWord(cpu.hl, -1))],
    ['00 111 011', (cpu) => (cpu.sp = cpu.stepWord(cpu.sp, -1))],
    ['00 001 001', (cpu) => cpu.addToHl(cpu.bc)],                                          // ADD HL,rr
    ['00 011 001', (cpu) => cpu.addToHl(cpu.de)],
    ['00 101 001', (cpu) => cpu.addToHl(cpu.hl)],
    ['00 111 001', (cpu) => cpu.addToHl(cpu.sp)],
    ['11 101 000', (cpu) => cpu.addToSp()],                                                // ADD SP,e

    ['00 011 000', (cpu) => cpu.jumpRelative(true)],                                       // JR e
    ['00 1cc 000', (cpu, op) => cpu.jumpRelative(cpu.condition(op))],                      // JR cc,e
    ['11 000 011', (cpu) => cpu.jump(true)],                                               // JP nn
    ['11 0cc 010', (cpu, op) => cpu.jump(cpu.condition(op))],                              // JP cc,nn
    ['11 101 001', (cpu) => (cpu.pc = cpu.hl)],                                            // JP HL
    ['11 001 101', (cpu) => cpu.call(true)],                                               // CALL nn
    ['11 0cc 100', (cpu, op) => cpu.call(cpu.condition(op))],                              // CALL cc,nn
    ['11 nnn 111', (cpu, op) => cpu.restart(y(op) * 8)],                                   // RST n
    ['11 001 001', (cpu) => cpu.return()],                                                 // RET
    ['11 0cc 000', (cpu, op) => cpu.returnIf(cpu.condition(op))],                          // RET cc
    ['11 011 001', (cpu) => { cpu.return(); cpu.ime = true; }],                            // RETI [interrupt.reti]

    ['nn nnn nnn', (cpu) => (cpu.mode = Mode.Locked)],                                     // the eleven holes [cpu.illegal-opcode]
  ]);
}

type Operation = (cpu: Sm83, opcode: number) => void;

/** The middle field of an opcode. */
function y(opcode: number): number {
  return (opcode >> 3) & 7;
}

/** Lays out the operation of each of the 256 opcodes. */
function decoder(patterns: readonly [bits: string, operation: Operation][]): Operation[] {
  const operations = new Array<Operation>(256);
  for (const [bits, operation] of patterns) {
    const mask = parseInt(bits.replaceAll(' ', '').replace(/\d/g, '1').replace(/\D/g, '0'), 2);
    const value = parseInt(bits.replaceAll(' ', '').replace(/\D/g, '0'), 2);
    for (let opcode = 0; opcode < 256; opcode++)
      if ((opcode & mask) === value) operations[opcode] ??= operation;
  }
  return operations;
}
