; Bit 4 of $4015 is set while a sample has bytes left
; Wrong: Bit 4 of $4015 does not show a sample playing from the moment that it is started, or there is no DMC
; Stuck: Starting a sample stops the emulator
; Milestone: sound
; Needs: apu/present
; Rules: nes.apu.status nes.apu.dmc
; Source: NESdev wiki, "APU DMC"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    expect_status DMC_PLAYING, 0, "bit 4 of $4015 beforehand"
    sample $0F, 4
    expect_status DMC_PLAYING, 1, "bit 4 of $4015 just after a sample of 65 bytes began"
    jmp Done
