; Bit 6 of $4010 repeats a sample, with no IRQ
; Wrong: Bit 6 of $4010 does not repeat a sample, without an IRQ, for as long as it is set
; Milestone: sound
; Needs: apu/dmc-length
; Rules: nes.apu.dmc-irq
; Source: NESdev wiki, "APU DMC"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    sample $CF, 1
    delay 30000
    lda SND_CHN
    expect_bits DMC_PLAYING | DMC_FLAG, DMC_PLAYING, "the value of bits 4 and 7 of $4015 after four times its length"
    store DMC_FREQ, $0F
    delay 30000
    expect_status DMC_PLAYING, 0, "bit 4 of $4015 as long after bit 6 was cleared"
    jmp Done
