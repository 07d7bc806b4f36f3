; NR52 bit 7 reads as it was written
; Wrong: NR52 bit 7, the power switch, does not read as it was written
; Milestone: sound
; Needs: apu/present
; Rules: apu.power
; Source: Pan Docs, "FF26 - NR52: Audio master control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    ldh a, [rNR52]
    expect_set $80, "the bit after writing $80"
    put rNR52, 0
    ldh a, [rNR52]
    expect_clear $80, "the bit after writing 0"
    jp Done
