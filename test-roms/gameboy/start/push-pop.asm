; PUSH stores a pair below SP, and POP takes it back
; Wrong: PUSH or POP moves the wrong bytes
; Milestone: cpu
; Needs: start/load-immediate start/load-absolute
; Rules: cpu.stack.order
; Source: gb-ctr, "PUSH rr" and "POP rr"

INCLUDE "include/check.inc"

; pushes PAIR, VALUE
MACRO pushes
    fill $C0FC, 6, 0
    ld sp, $C100
    ld \1, \2
    push \1
    ld a, [$C0FF]
    expect HIGH(\2), "the byte at SP-1 after PUSH \1 of \2"
    ld a, [$C0FE]
    expect LOW(\2), "the byte at SP-2 after PUSH \1 of \2"
ENDM

Main:
    pushes BC, $8192
    pushes DE, $A3B4
    pushes HL, $C5D6
    push de
    ld a, [$C0FC]
    expect $B4, "the byte at SP-4 after a second PUSH, of $A3B4"
    ld sp, Words
    pop bc
    pop de
    pop hl
    expect_word bc, $1122, "BC after POP BC"
    expect_word de, $3344, "DE after a second POP"
    expect_word hl, $5566, "HL after a third POP"
    jp Done

Words:
    dw $1122, $3344, $5566
