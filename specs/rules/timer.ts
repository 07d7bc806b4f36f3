import { microtest, mooneye, mooneyeSource, onEveryGameBoy, panDocs } from './sources.js';

const OBSCURE = panDocs('Timer_Obscure_Behaviour');

export const TIMER_RULES = onEveryGameBoy([
  {
    id: 'timer.div',
    title: 'DIV is the top of a 16-bit counter',
    statement:
      'A 16-bit counter advances by four on every M-cycle. DIV is its upper byte, and so steps every 64 M-cycles.',
    sources: [panDocs('Timer_and_Divider_Registers'), mooneyeSource('div_timing')],
    evidence: [...mooneye('div_timing'), ...microtest('timer_div_phase')],
  },
  {
    id: 'timer.rates',
    title: 'TAC chooses one of four rates',
    statement:
      'With TAC bit 2 set, TIMA steps every 256, 4, 16 or 64 M-cycles for settings 0 to 3, which watch bits 9, 3, 5 and 7 of the counter behind DIV.',
    sources: [panDocs('Timer_and_Divider_Registers')],
    evidence: mooneye('timer/tim00', 'timer/tim01', 'timer/tim10', 'timer/tim11'),
  },
  {
    id: 'timer.falling-edge',
    title: 'TIMA counts falling edges of a divider bit',
    statement:
      'The timer has no counter of its own. TIMA steps whenever the chosen bit of the divider, gated by the enable bit, goes from 1 to 0, so its phase is that of DIV.',
    sources: [OBSCURE],
    evidence: [...mooneye('timer/tim*_div_trigger'), ...microtest('timer_tima_phase_[a-ce-j]')],
  },
  {
    id: 'timer.div-write',
    title: 'Writing DIV clears the whole counter',
    statement:
      'Any write to DIV clears all sixteen bits of the counter. If the bit that the timer watches was 1, that is a falling edge and TIMA steps.',
    sources: [OBSCURE],
    evidence: mooneye('timer/div_write', 'timer/tim*_div_trigger'),
  },
  {
    id: 'timer.tac-write',
    title: 'Writing TAC can step TIMA',
    statement:
      'Changing the rate from a bit that is 1 to a bit that is 0 steps TIMA. So does switching the timer off while its bit is 1. Pan Docs gives the second case for monochrome models only. The model does it on the CGB too, because Mooneye records that `rapid_toggle`, which depends on it, passes there.',
    sources: [OBSCURE, mooneyeSource('timer/rapid_toggle')],
    evidence: mooneye('timer/rapid_toggle'),
  },
  {
    id: 'timer.reload-delay',
    title: 'TIMA reads 0 for a cycle after it overflows',
    statement:
      "When TIMA overflows it holds 0 for one M-cycle. In the next it is loaded from TMA and the timer's bit of IF is set.",
    sources: [OBSCURE],
    evidence: [...mooneye('timer/tima_reload'), ...microtest('timer_tima_reload_256k_c')],
  },
  {
    id: 'timer.reload-write',
    title: 'Writes around the reload',
    statement:
      'Writing TIMA in the M-cycle of the overflow cancels the reload and the interrupt. In the M-cycle of the reload a write to TIMA is lost, and a write to TMA reaches TIMA as well.',
    sources: [OBSCURE],
    evidence: [
      ...mooneye('timer/*_write_reloading'),
      ...microtest('timer_tima_write_[de]', 'timer_tma_write_a'),
    ],
  },
]);
