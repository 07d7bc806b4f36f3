; With IME clear and an interrupt pending, the byte after HALT is read twice
; Wrong: The HALT bug is missing or wrong; with IME clear and a request pending, the byte after HALT is not read twice
; Milestone: quirks
; Priority: high
; Needs: halt/pending
; Rules: halt.bug
; Source: Pan Docs, "halt bug"

INCLUDE "include/check.inc"

Main:
    ; An emulator that skips to its next event on HALT needs one to skip to.
    put rTAC, TAC_64
    put rIE, INT_TIMER
    ldh [rIF], a
    xor a
    halt
    inc a
    expect_count 2, "the number of times that INC A ran after HALT"
    ; LD A,$14 is $3E $14, and runs as LD A,$3E and then INC D.
    ld d, 0
    halt
    ld a, $14
    expect $3E, "A after HALT and LD A,$14"
    ld a, d
    expect_count 1, "the number of times that the operand $14 ran as INC D"
    jp Done
