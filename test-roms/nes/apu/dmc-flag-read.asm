; Reading $4015 leaves the DMC IRQ flag set
; Wrong: Reading $4015 clears the DMC IRQ flag
; Milestone: sound
; Needs: apu/dmc-flag
; Rules: nes.apu.dmc-irq nes.apu.status
; Source: NESdev wiki, "APU DMC"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    sample $8F, 1
    delay 20000
    lda SND_CHN
    expect_status DMC_FLAG, 1, "bit 7 of $4015 when read a second time"
    jmp Done
