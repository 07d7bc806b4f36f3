; A sample ends
; Wrong: A sample never ends
; Milestone: sound
; Needs: apu/dmc-status
; Rules: nes.apu.dmc
; Source: NESdev wiki, "APU DMC"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    sample $0F, 1
    delay 90000
    expect_status DMC_PLAYING, 0, "bit 4 of $4015 long after a sample of 17 bytes began"
    jmp Done
