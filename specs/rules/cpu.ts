import {
  docBoySource,
  cpuInstrs,
  GB_CTR,
  mooneye,
  mooneyeSource,
  onEveryGameBoy,
  panDocs,
} from './sources.js';

export const CPU_RULES = onEveryGameBoy([
  {
    id: 'cpu.f.low-nibble',
    title: 'The low four bits of F are always 0',
    statement:
      'F stores only Z, N, H and C, in bits 7 to 4. `POP AF` discards the other four bits, and `PUSH AF` writes zeros for them.',
    sources: [panDocs('CPU_Registers_and_Flags'), mooneyeSource('bits/reg_f')],
    evidence: [...mooneye('bits/reg_f'), ...cpuInstrs('01')],
  },
  {
    id: 'cpu.stack.order',
    title: 'The high byte is pushed first',
    statement:
      '`PUSH`, `CALL` and `RST` spend an M-cycle moving SP, then write the high byte at SP-1 and the low byte at SP-2, in that order. `POP` and `RET` read the low byte first. SP wraps at 16 bits.',
    sources: [GB_CTR, mooneyeSource('push_timing'), mooneyeSource('pop_timing')],
    evidence: mooneye('push_timing', 'pop_timing', 'call_timing2', 'rst_timing', 'ret_timing'),
  },
  {
    id: 'cpu.timing.cycles',
    title: 'Every instruction takes a whole number of M-cycles',
    statement:
      'An instruction takes one M-cycle (four clocks) for each byte that it fetches, reads or writes, and a few take extra cycles with no access. The counts are not those of the Z80: `PUSH` takes 4, `CALL` 6, `RET` and `JP` 4, and `INC rr` 2.',
    sources: [GB_CTR],
    evidence: ['shootout/blargg/instr_timing.gb'],
  },
  {
    id: 'cpu.timing.access-order',
    title: 'Each access has an M-cycle of its own',
    statement:
      'The bus carries at most one access in an M-cycle, and the rest of the machine moves on between them. `INC [HL]` reads in its second cycle and writes in its third; `RET` reads in its second and third and is idle in its fourth.',
    sources: [GB_CTR],
    evidence: [
      'shootout/blargg/mem_timing*/*.gb',
      ...mooneye('add_sp_e_timing', 'ld_hl_sp_e_timing', 'call_timing', 'jp_timing', 'ret_timing'),
    ],
  },
  {
    id: 'cpu.timing.branch',
    title: 'An untaken branch is shorter',
    statement:
      'A conditional branch always fetches its operand, and skips the rest when the condition fails. Taken and untaken, `JR` takes 3 and 2 M-cycles, `JP` 4 and 3, `CALL` 6 and 3, and `RET` 5 and 2.',
    sources: [GB_CTR],
    evidence: ['shootout/blargg/instr_timing.gb', ...mooneye('ret_cc_timing')],
  },
  {
    id: 'cpu.timing.bit-hl',
    title: 'BIT n,[HL] takes three M-cycles',
    statement:
      '`BIT n,[HL]` reads the byte and writes nothing back, so it takes 3 M-cycles where the other prefixed instructions on `[HL]` take 4.',
    sources: [GB_CTR],
    evidence: ['shootout/blargg/instr_timing.gb'],
  },
  {
    id: 'cpu.illegal-opcode',
    title: 'Eleven opcodes hang the CPU',
    statement:
      '`$D3`, `$DB`, `$DD`, `$E3`, `$E4`, `$EB`, `$EC`, `$ED`, `$F4`, `$FC` and `$FD` stop the CPU until the power is cut. Interrupts do not wake it; the rest of the machine runs on.',
    sources: [panDocs('CPU_Instruction_Set')],
    evidence: [],
  },
  {
    id: 'cpu.stop',
    title: 'STOP stops the clock until a button is pressed',
    statement:
      '`STOP` clears DIV and stops the oscillator until a selected joypad line goes low. If one is low already, it acts as `HALT` and DIV is kept. It skips the byte that follows it, unless an interrupt is pending. It acts two M-cycles after its fetch.',
    sources: [panDocs('Reducing_Power_Consumption'), panDocs('Timer_and_Divider_Registers')],
    evidence: [
      'shootout/daid/stop_instr*',
      'docboy/dmg/cpu/interactive/stop_joypad0_interrupt0.gb',
      'docboy/dmg/cpu/interactive/stop_joypad0_interrupt1.gb',
    ],
  },
  {
    id: 'cpu.stop.wake',
    title: 'The CPU waits for the oscillator after STOP',
    statement:
      'When a button ends `STOP`, the rest of the console starts at once, and the CPU only when the divider has counted 2^17 clocks and so reads 0 again. Pan Docs does not mention this pause; DocBoy measures it against the PPU of a DMG. That the CGB has it too, and that an interrupt cuts it short as it does a speed switch, is inferred.',
    sources: [docBoySource('dmg/ppu/interactive')],
    evidence: ['docboy/dmg/ppu/interactive/stop_read_*'],
  },
]);
