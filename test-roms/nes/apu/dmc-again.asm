; Setting bit 4 of $4015 plays a finished sample again
; Wrong: Setting bit 4 of $4015 does not play a finished sample again
; Milestone: sound
; Needs: apu/dmc-ends
; Rules: nes.apu.status
; Source: NESdev wiki, "APU DMC"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    sample $0F, 1
    delay 90000
    store SND_CHN, DMC_PLAYING
    expect_status DMC_PLAYING, 1, "bit 4 of $4015 afterwards"
    jmp Done
