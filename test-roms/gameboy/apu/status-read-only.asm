; Writing NR52 does not start or stop single channels
; Wrong: A write to NR52 changes its low four bits, which only show the channels
; Milestone: sound
; Needs: apu/present apu/power-stops
; Rules: apu.registers
; Source: Pan Docs, "FF26 - NR52: Audio master control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    put rNR52, $8F
    ldh a, [rNR52]
    expect_bits $0F, 0, "NR52 after writing $8F"
    start 2
    ldh a, [rNR52]
    ld b, a
    put rNR52, $80
    ldh a, [rNR52]
    xor b
    expect_bits $0F, 0, "the change in NR52 on writing $80 with channel 2 playing"
    jp Done
