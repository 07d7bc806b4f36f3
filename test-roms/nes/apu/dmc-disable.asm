; Clearing bit 4 of $4015 stops a sample
; Wrong: Clearing bit 4 of $4015 does not stop a sample
; Milestone: sound
; Needs: apu/dmc-status
; Rules: nes.apu.status
; Source: NESdev wiki, "APU DMC"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    sample $0F, 4
    store SND_CHN, $0F
    expect_status DMC_PLAYING, 0, "bit 4 of $4015 afterwards"
    jmp Done
