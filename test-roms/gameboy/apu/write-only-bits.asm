; The unused and write-only bits of the sound registers read 1
; Wrong: Unused or write-only bits of the sound registers do not read 1
; Milestone: sound
; Needs: apu/present
; Rules: apu.registers
; Source: Blargg, dmg_sound/01-registers

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

; ones REGISTER, BITS, "name"
MACRO ones
    put \1, 0
    ldh a, [\1]
    expect_bits \2, \2, "\3 after writing 0"
ENDM

Main:
    power_on
    ones $FF10, $80, NR10
    ones $FF11, $3F, NR11
    ones $FF13, $FF, NR13
    ones $FF14, $BF, NR14
    ones $FF15, $FF, $FF15
    ones $FF16, $3F, NR21
    ones $FF18, $FF, NR23
    ones $FF19, $BF, NR24
    ones $FF1A, $7F, NR30
    ones $FF1B, $FF, NR31
    ones $FF1C, $9F, NR32
    ones $FF1D, $FF, NR33
    ones $FF1E, $BF, NR34
    ones $FF1F, $FF, $FF1F
    ones $FF20, $FF, NR41
    ones $FF23, $BF, NR44
    ones $FF27, $FF, $FF27
    ones $FF2F, $FF, $FF2F
    ones $FF26, $70, NR52
    jp Done
