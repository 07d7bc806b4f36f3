; Setting bit 4 of $4015 leaves a playing sample alone
; Wrong: Writing $4015 with bit 4 set restarts a sample that is playing
; Milestone: sound
; Needs: apu/dmc-length
; Rules: nes.apu.status
; Source: NESdev wiki, "APU DMC"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"
INCLUDE "include/clock.inc"

Main:
    sample $0F, 2
    wait 9000
    store SND_CHN, DMC_PLAYING
    wait 10000
    expect_status DMC_PLAYING, 0, "bit 4 of $4015 19,000 cycles into a sample of 14,256, with a write half way,"
    jmp Done
