; An unmapped address reads as the last byte on the bus
; Wrong: There is no open bus: what nothing drives does not read as the last byte fetched
; Milestone: quirks
; Priority: high
; Needs: memory/unmapped
; Rules: nes.bus.open
; Source: NESdev wiki, "Open bus behavior"

INCLUDE "include/check.inc"

Main:
    lda $5000
    expect $50, "`LDA $5000`"
    lda $4800
    expect $48, "`LDA $4800`"
    lda JOY1
    expect_bits $E0, $40, "the value of the top three bits of $4016"
    jmp Done
