; PLA returns what PHA pushed, last first
; Wrong: `PLA` does not return what `PHA` pushed
; Stuck: Trying `PHA` and `PLA` stops the emulator or derails the program
; Milestone: cpu
; Rules: 6502.stack
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"

Main:
    lda #$12 :: pha :: lda #$F0 :: pha :: lda #0
    pla
    expect $F0, "A after pushing $12 and $F0 and pulling once"
    pla
    expect $12, "A after pulling again"
    jmp Done
