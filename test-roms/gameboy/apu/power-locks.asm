; With the APU off, its registers ignore writes
; Wrong: The sound registers take writes while the APU is off
; Milestone: sound
; Needs: apu/power-clears
; Rules: apu.power
; Source: Pan Docs, "FF26 - NR52: Audio master control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    put rNR52, 0
    fill rNR10, rNR52 - rNR10, $FF
    power_on
    ldh a, [$FF10]
    expect_bits $7F, 0, "NR10 after a write with the APU off"
    ldh a, [$FF11]
    expect_bits $C0, 0, "NR11 after a write with the APU off"
    ldh a, [$FF12]
    expect_bits $FF, 0, "NR12 after a write with the APU off"
    ldh a, [$FF14]
    expect_bits $40, 0, "NR14 after a write with the APU off"
    ldh a, [$FF16]
    expect_bits $C0, 0, "NR21 after a write with the APU off"
    ldh a, [$FF17]
    expect_bits $FF, 0, "NR22 after a write with the APU off"
    ldh a, [$FF19]
    expect_bits $40, 0, "NR24 after a write with the APU off"
    ldh a, [$FF1A]
    expect_bits $80, 0, "NR30 after a write with the APU off"
    ldh a, [$FF1C]
    expect_bits $60, 0, "NR32 after a write with the APU off"
    ldh a, [$FF1E]
    expect_bits $40, 0, "NR34 after a write with the APU off"
    ldh a, [$FF21]
    expect_bits $FF, 0, "NR42 after a write with the APU off"
    ldh a, [$FF22]
    expect_bits $FF, 0, "NR43 after a write with the APU off"
    ldh a, [$FF23]
    expect_bits $40, 0, "NR44 after a write with the APU off"
    ldh a, [$FF24]
    expect_bits $FF, 0, "NR50 after a write with the APU off"
    ldh a, [$FF25]
    expect_bits $FF, 0, "NR51 after a write with the APU off"
    jp Done
