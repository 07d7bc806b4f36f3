; A sample's address wraps from $FFFF to $8000
; Wrong: A sample that passes $FFFF never ends
; Stuck: A sample's address does not wrap from $FFFF to $8000
; Milestone: sound
; Needs: apu/dmc-length
; Rules: nes.apu.dmc
; Source: NESdev wiki, "APU DMC"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    store DMC_FREQ, $0F
    store DMC_START, $FF
    store DMC_LENGTH, 5
    store SND_CHN, DMC_PLAYING
    delay 70000
    expect_status DMC_PLAYING, 0, "bit 4 of $4015 long after a sample of 81 bytes began at $FFC0"
    jmp Done
