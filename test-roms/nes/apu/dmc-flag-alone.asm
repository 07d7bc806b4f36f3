; Bit 7 of $4010 enables the DMC IRQ flag with no other bit set
; Wrong: With $4010 = $80, the end of a sample does not set the DMC IRQ flag
; Milestone: sound
; Needs: apu/dmc-flag apu/dmc-rates
; Rules: nes.apu.dmc-irq
; Source: NESdev wiki, "APU DMC"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    sample $80, 1
    delay 90000
    expect_status DMC_FLAG, 1, "bit 7 of $4015 after 17 bytes at the slowest rate"
    jmp Done
