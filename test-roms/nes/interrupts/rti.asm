; RTI pulls P, and then the very address to go to
; Wrong: `RTI` does not pull P and then the very address to go to
; Stuck: `RTI` does not pull P and then the very address to go to
; Milestone: interrupts
; Needs: cpu/pull-address
; Rules: 6502.jsr 6502.interrupt.sequence
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"

Main:
    ldx #0
    lda #$F1 :: pha :: lda #$00 :: pha :: lda #FLAG_I :: pha
    rti

SECTION "Landing", PRG[$F0FC]
    REPT 8
        inx
    ENDR
    txa
    expect_count 4, "the number of `INX` run up to $F103, after `RTI` pulled $F100,"
    meaning 3, "it added 1, as `RTS` does"
    jmp Done
