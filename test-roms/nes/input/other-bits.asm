; Bits 1 and 2 of $4016 and $4017 are 0
; Wrong: Bit 1 or 2 of a controller port is not 0, which games take for a pressed button
; Milestone: input
; Needs: input/together
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: a start down right

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    strobe
    ldx #8
    lda #0
:   ora $4016
    dex
    bne :-
    expect_bits $06, 0, "the value of bits 1 and 2 of any of eight reads of $4016"
    strobe
    ldx #8
    lda #0
:   ora $4017
    dex
    bne :-
    expect_bits $06, 0, "the value of bits 1 and 2 of any of eight reads of $4017"
    jmp Done
