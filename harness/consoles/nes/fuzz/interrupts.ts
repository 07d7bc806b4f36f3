import { hex } from '../../../../model/bits.js';
import type { Reading } from '../../../core/facets/fuzz-rom.js';
import { between } from '../../../core/facets/fuzz-values.js';
import { plain, RESULTS, scriptGenerator, store } from './scripts.js';

/** How many interrupts are recorded in full. */
const LOGGED = 3;

const ROUTINES = `
DEF Count EQU ${RESULTS}
DEF Log EQU Count + 1
DEF Origin EQU $10
DEF Kept EQU $11

; Returns early in vertical blanking, with its flag unread and NMI enabled, and with the frame IRQ waiting.
Arm:
    lda #0
    ldx #${3 * LOGGED}
:   sta Count,x :: dex :: bpl :-
    sta FRAME_COUNTER
    delay 31000
    store_word NmiHandler, .begun
    lda PPUSTATUS
    store PPUCTRL, $80
    jmp @
.begun
    pla :: pla :: pla
    store_word NmiHandler, LogNmi
    store_word IrqHandler, LogIrq
    rts

; An IRQ's handler returns with I set, so that one which is still waiting does not come straight back.
LogIrq:
    pha :: lda #$FE :: jsr LogInterrupt
    tsx :: lda $0102,x :: ora #FLAG_I :: sta $0102,x
    pla :: rti
LogNmi:
    pha :: lda #$FA :: jsr LogInterrupt
    pla :: rti

LogInterrupt:
    sta Kept
    lda Count :: inc Count
    cmp #${LOGGED} :: bcs :+
    asl :: adc Count :: tay
    lda Kept :: sta Log - 1,y
    tsx
    lda $0104,x :: and #$34 :: sta Log,y
    lda $0105,x :: sec :: sbc Origin :: sta Log + 1,y
:   rts`;

const LOG = ['first', 'second', 'third'].slice(0, LOGGED).flatMap((nth): Reading[] => [
  { name: `vector of the ${nth} interrupt`, fields: { 0xff: 'kind of interrupt' } },
  { name: `flags that the ${nth} pushed`, fields: { 0x30: 'pushed B flag', 0x04: 'pushed I flag' } },
  { name: `return offset of the ${nth}`, fields: { 0xff: 'moment of the interrupt' } },
]);

/** With B and I as a value's two bits say. */
const pushFlags = (value: number): string => `lda #$${hex(((value & 1) << 2) | ((value & 2) << 3))} :: pha`;

/** IRQ and NMI are both within reach, so which comes, and after what, depends only on the instructions. */
export const INTERRUPT_GENERATOR = scriptGenerator({
  name: 'nes-interrupts',
  actions: {
    CLI: { ...plain('cli'), weight: 3 },
    SEI: { ...plain('sei'), weight: 2 },
    NOP: plain('nop'),
    BRK: plain('brk :: nop'),
    PLP: { weight: 2, values: between(0, 3), lines: (value) => [pushFlags(value), 'plp'] },
    RTI: {
      values: between(0, 3),
      lines: (value) => ['lda #HIGH(:+) :: pha :: lda #LOW(:+) :: pha', pushFlags(value), 'rti', ':'],
    },
    'acknowledging the IRQ': { ...plain('lda SND_CHN :: and #$40'), reading: { name: 'frame IRQ flag' } },
    'inhibiting the IRQ': plain(store(0x4017, 0x40)),
    'enabling NMI again': { ...plain(store(0x2000, 0, 0x80)), weight: 2 },
    'rewriting PPUCTRL': plain(store(0x2000, 0x80)),
    'a read of PPUSTATUS': plain('lda PPUSTATUS'),
  },
  scenery: { routines: ROUTINES.split('\n') },
  requires: "NMI or the APU's frame IRQ",
  trivial: [{ action: 'acknowledging the IRQ', value: 0 }],
  note: 'early in vertical blanking, its flag unread, with NMI enabled, I set and the frame IRQ waiting',
  setUp: ['jsr Arm', 'store Origin, LOW(.origin)', '.origin'],
  windUp: ['nop :: nop :: sei :: nop', 'jsr Quieten'],
  lastReadings: [{ name: 'number of interrupts' }, ...LOG],
});
