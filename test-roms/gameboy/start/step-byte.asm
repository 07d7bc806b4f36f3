; INC r and DEC r count in 8 bits
; Wrong: An 8-bit INC or DEC gives the wrong result
; Milestone: cpu
; Needs: start/load-immediate start/copy-to-a-b-c
; Rules: alu.inc-dec.carry
; Source: gb-ctr, "INC r" and "DEC r"

INCLUDE "include/check.inc"

; steps REGISTER
MACRO steps
    ld \1, $7F
    inc \1
    ld a, \1
    expect $80, "INC \1 from $7F"
    ld \1, $00
    dec \1
    ld a, \1
    expect $FF, "DEC \1 from $00"
ENDM

Main:
    steps A
    steps B
    steps C
    steps D
    steps E
    steps H
    steps L
    ld bc, $12FF
    ld de, $12FF
    ld hl, $12FF
    inc c
    inc e
    inc l
    expect_word bc, $1200, "BC after INC C from $12FF"
    expect_word de, $1200, "DE after INC E from $12FF"
    expect_word hl, $1200, "HL after INC L from $12FF"
    jp Done
