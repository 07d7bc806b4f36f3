import {
  cpuInstrs,
  microtest,
  mooneye,
  mooneyeSource,
  onEveryGameBoy,
  panDocs,
  sameBoySource,
} from './sources.js';

export const INTERRUPT_RULES = onEveryGameBoy([
  {
    id: 'interrupt.dispatch',
    title: 'Dispatch takes five M-cycles',
    statement:
      "Between instructions, if IME is set and a bit is set in both IE and IF, the CPU clears IME and that bit of IF, pushes PC and jumps to `$40` plus eight times the bit's number. This takes 5 M-cycles. The handler starts with IME clear, even if the last instruction was `EI`.",
    sources: [panDocs('Interrupts'), mooneyeSource('intr_timing')],
    evidence: [
      ...mooneye('intr_timing', 'ei_sequence'),
      ...cpuInstrs('02'),
      'shootout/blargg/interrupt_time.gb',
    ],
  },
  {
    id: 'interrupt.priority',
    title: 'The lowest pending bit goes first',
    statement:
      'Of several enabled requests the lowest bit is served: VBlank, STAT, timer, serial, joypad. The others stay in IF. The choice is made in the last cycle of the dispatch, so a request that arrives during it can go first.',
    sources: [panDocs('Interrupts')],
    evidence: mooneye('reti_intr_timing'),
  },
  {
    id: 'interrupt.ie-push',
    title: 'A push onto IE can cancel a dispatch',
    statement:
      'The vector is chosen after the high byte of PC has been pushed, and before the write of the low byte takes effect. If the high byte lands on IE, the new value decides; if nothing is then pending, the CPU jumps to `$0000` and IF is left alone.',
    sources: [mooneyeSource('interrupts/ie_push')],
    evidence: mooneye('interrupts/ie_push'),
  },
  {
    id: 'interrupt.ei-delay',
    title: 'EI takes effect after the next instruction',
    statement:
      'No interrupt is dispatched between `EI` and the instruction after it, unless IME was already set. `EI` followed by `DI` therefore lets none through.',
    sources: [panDocs('Interrupts'), mooneyeSource('ei_timing')],
    evidence: mooneye('ei_timing', 'ei_sequence', 'rapid_di_ei'),
  },
  {
    id: 'interrupt.di',
    title: 'DI takes effect at once',
    statement: '`DI` clears IME with no delay, and cancels an `EI` that has not yet taken effect.',
    sources: [panDocs('Interrupts')],
    evidence: mooneye('di_timing-GS', 'rapid_di_ei'),
  },
  {
    id: 'interrupt.reti',
    title: 'RETI enables interrupts at once',
    statement:
      '`RETI` returns and sets IME, so a pending interrupt is dispatched before the instruction that it returned to.',
    sources: [panDocs('Interrupts'), mooneyeSource('reti_intr_timing')],
    evidence: mooneye('reti_intr_timing'),
  },
  {
    id: 'interrupt.if-latch',
    title: 'A request sets IF whatever IE holds',
    statement:
      'A source sets its bit of IF whether or not IE or IME allow it. The bit stays until it is dispatched or overwritten, and a program may set it by writing IF.',
    sources: [panDocs('Interrupts')],
    evidence: mooneye('if_ie_registers'),
  },
  {
    id: 'interrupt.if-unused-bits',
    title: 'The top three bits of IF read 1',
    statement:
      'IF has five bits, and the other three read 1. IE stores all eight, but its top three enable nothing.',
    sources: [mooneyeSource('bits/unused_hwio-GS')],
    evidence: mooneye('bits/unused_hwio-GS', 'if_ie_registers'),
  },
  {
    id: 'halt.wake',
    title: 'An enabled request ends HALT',
    statement:
      '`HALT` sleeps until a bit is set in both IE and IF. With IME set the interrupt is then dispatched; with IME clear the program goes on after the `HALT` and the request stays in IF.',
    sources: [panDocs('halt')],
    evidence: [...mooneye('halt_ime0_*', 'halt_ime1_timing'), ...cpuInstrs('02')],
  },
  {
    id: 'halt.wake-timing',
    title: 'When a sleeping CPU sees a request',
    statement:
      'A halted CPU samples the requests earlier in the M-cycle than a running one: half a cycle before its next fetch on monochrome models, a whole cycle on the CGB. A request that comes late in a cycle, as the timer’s does and the PPU’s may, is therefore served one M-cycle later after `HALT` than in a run of `NOP`s.',
    sources: [sameBoySource('sm83_cpu.c'), mooneyeSource('halt_ime0_nointr_timing')],
    evidence: [...mooneye('halt_ime1_timing2-GS'), ...microtest('int_hblank_halt_scx', 'int_timer_halt')],
  },
  {
    id: 'halt.bug',
    title: 'The HALT bug reads a byte twice',
    statement:
      'If IME is clear and an enabled request is already pending, `HALT` does not sleep, and PC fails to advance past the next byte, which is read twice.',
    sources: [panDocs('halt')],
    evidence: ['shootout/blargg/halt_bug.gb', ...microtest('halt_bug', 'halt_op_dupe.gb')],
  },
  {
    id: 'halt.ei-halt',
    title: 'EI then HALT returns to the HALT',
    statement:
      "With a request already pending, `EI` followed by `HALT` dispatches it with the address of the `HALT` on the stack, so the `HALT` runs again afterwards. The handler's first byte is read only once.",
    sources: [panDocs('halt')],
    evidence: ['docboy/dmg/cpu/halt_ime1_interrupt1_ret.gb'],
  },
]);
