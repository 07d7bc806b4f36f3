; JMP ($xxFF) takes its high byte from the start of the same page
; Wrong: `JMP ($xxFF)` does not take its high byte from the start of the same page
; Milestone: cpu
; Needs: instructions/*
; Rules: 6502.addressing.pointer-wrap
; Source: 64doc, "Absolute indirect addressing (JMP)"

INCLUDE "include/check.inc"

Main:
    store $02FF, 0
    store $0200, HIGH(Wrapped)
    store $0300, HIGH(Carried)
    jmp ($02FF)
Check:
    expect $02, "the page from which `JMP ($02FF)` took its high byte"
    jmp Done

SECTION "Wrapped", PRG[$F000]
Wrapped:
    lda #$02
    jmp Check

SECTION "Carried", PRG[$F100]
Carried:
    lda #$03
    jmp Check
