; Switching the APU off clears its registers
; Wrong: Switching the APU off does not clear its registers
; Milestone: sound
; Needs: apu/channel-* apu/mixer-registers
; Rules: apu.power
; Source: Pan Docs, "FF26 - NR52: Audio master control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

Main:
    power_on
    fill rNR10, rNR52 - rNR10, $FF
    put rNR52, 0
    power_on
    ldh a, [$FF10]
    expect_bits $7F, 0, "NR10 after switching off and on"
    ldh a, [$FF11]
    expect_bits $C0, 0, "NR11 after switching off and on"
    ldh a, [$FF12]
    expect_bits $FF, 0, "NR12 after switching off and on"
    ldh a, [$FF14]
    expect_bits $40, 0, "NR14 after switching off and on"
    ldh a, [$FF16]
    expect_bits $C0, 0, "NR21 after switching off and on"
    ldh a, [$FF17]
    expect_bits $FF, 0, "NR22 after switching off and on"
    ldh a, [$FF19]
    expect_bits $40, 0, "NR24 after switching off and on"
    ldh a, [$FF1A]
    expect_bits $80, 0, "NR30 after switching off and on"
    ldh a, [$FF1C]
    expect_bits $60, 0, "NR32 after switching off and on"
    ldh a, [$FF1E]
    expect_bits $40, 0, "NR34 after switching off and on"
    ldh a, [$FF21]
    expect_bits $FF, 0, "NR42 after switching off and on"
    ldh a, [$FF22]
    expect_bits $FF, 0, "NR43 after switching off and on"
    ldh a, [$FF23]
    expect_bits $40, 0, "NR44 after switching off and on"
    ldh a, [$FF24]
    expect_bits $FF, 0, "NR50 after switching off and on"
    ldh a, [$FF25]
    expect_bits $FF, 0, "NR51 after switching off and on"
    jp Done
