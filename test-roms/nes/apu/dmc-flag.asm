; With bit 7 of $4010 set, the end of a sample sets bit 7 of $4015
; Wrong: The end of a sample does not set the DMC IRQ flag, just when bit 7 of $4010 is set
; Milestone: sound
; Needs: apu/dmc-length
; Rules: nes.apu.dmc-irq
; Source: NESdev wiki, "APU DMC"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    sample $0F, 1
    delay 20000
    expect_status DMC_FLAG, 0, "bit 7 of $4015 after a sample with $4010 = $0F"
    sample $8F, 1
    expect_status DMC_FLAG, 0, "bit 7 of $4015 at the start of one with $8F"
    delay 20000
    expect_status DMC_FLAG, 1, "bit 7 of $4015 after its end"
    jmp Done
