; Taking an NMI takes seven cycles
; Wrong: Taking an NMI does not take seven cycles
; Milestone: timing
; Needs: timing/frame interrupts/nmi-late-enable interrupts/nmi-after-read cycles/brk-rti
; Rules: 6502.interrupt.sequence
; Source: NESdev wiki, "CPU interrupts"

INCLUDE "include/check.inc"
INCLUDE "include/clock.inc"

; lap CONTROL: the cycles left in a frame after writing 0 and then that to PPUCTRL, 40 times.
MACRO lap
    at_nmi
    store_word NmiHandler, Return
    ldx #40
:   store PPUCTRL, 0, \1
    dex
    bne :-
    lda PPUSTATUS
    store PPUCTRL, $80
    cycles_until_nmi
ENDM

Main:
    lap 0
    keep_count $10
    lap $80
    less_count $10
    expect_word_between $10, 700, 740, "the number of cycles of 40 NMIs, each with 11 in its handler,"
    jmp Done
