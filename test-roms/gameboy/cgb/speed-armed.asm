; KEY1 bit 0 reads as it was written
; Wrong: KEY1 bit 0, which prepares a speed switch, does not read as it was written
; Milestone: cgb
; Needs: cgb/speed-switch
; Rules: cgb.speed-switch
; Source: Pan Docs, "FF4D - KEY1"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    put rKEY1, 1
    ldh a, [rKEY1]
    expect_set 1, "KEY1 bit 0 after writing 1"
    put rKEY1, 0
    ldh a, [rKEY1]
    expect_clear 1, "KEY1 bit 0 after writing 0"
    jp Done
