; Writing $4015, or clearing bit 7 of $4010, clears the DMC IRQ flag
; Wrong: Writing $4015, or clearing bit 7 of $4010, does not clear the DMC IRQ flag
; Milestone: sound
; Needs: apu/dmc-flag
; Rules: nes.apu.status nes.apu.dmc-irq
; Source: NESdev wiki, "APU DMC"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    sample $8F, 1
    delay 20000
    store SND_CHN, 0
    expect_status DMC_FLAG, 0, "bit 7 of $4015 after a write to $4015"
    sample $8F, 1
    delay 20000
    store DMC_FREQ, $0F
    expect_status DMC_FLAG, 0, "bit 7 of $4015 after $0F was written to $4010"
    jmp Done
