; A sample has 16 bytes for each unit of $4013, and one more
; Wrong: A sample at rate $F does not last 432 cycles for each of its 16 × $4013 + 1 bytes
; Milestone: sound
; Needs: apu/dmc-again cycles/nop
; Rules: nes.apu.dmc
; Source: NESdev wiki, "APU DMC"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"
INCLUDE "include/clock.inc"

; lasts LENGTH: to within a byte and a half, and 3%.
MACRO lasts
    sample $0F, \1
    hundreds_until SND_CHN, DMC_PLAYING, 0
    DEF HUNDREDS = (16 * \1 + 1) * 432 / 100
    expect_word_between Count, HUNDREDS * 97 / 100 - 8, HUNDREDS * 103 / 100 + 6, "the length of a sample with $4013 = \1, in hundreds of cycles,"
ENDM

Main:
    sample $0F, 1
    hundreds_until SND_CHN, DMC_PLAYING, 0
    lasts 1
    lasts 2
    lasts 13
    jmp Done
