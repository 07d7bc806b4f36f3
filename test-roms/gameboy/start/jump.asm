; JP and JR land where they say
; Wrong: An unconditional jump lands in the wrong place
; Stuck: An unconditional jump lands in the wrong place
; Milestone: cpu
; Needs: start/step-byte
; Rules: cpu.jump
; Source: gb-ctr, "JP nn", "JP HL" and "JR e"

INCLUDE "include/check.inc"

; Each jump aims at the third of five INC A, so three should run.
MACRO landing
    inc a
    inc a
\1:
    inc a
    inc a
    inc a
    expect_count 3, "the number of INC A instructions run after \2"
ENDM

Main:
    ld a, 0
    jp .absolute
    landing .absolute, JP nn
    ld a, 0
    ld hl, .indirect
    jp hl
    landing .indirect, JP HL
    ld a, 0
    jr .forwards
    ds 127 - 2, $00
    landing .forwards, JR +127
    ld a, 0
    jp .far
    landing .backwards, JR -128
    jp Done
    ds .backwards + 126 - @, $00
.far
    jr .backwards
