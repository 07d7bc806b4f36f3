; The boot ROM leaves sound on, at full volume
; Wrong: The APU is not as the boot ROM leaves it
; Milestone: sound
; Needs: apu/power-bit apu/mixer-registers
; Rules: apu.boot
; Source: Pan Docs, "Console state after boot ROM hand-off"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

Main:
    ldh a, [rNR52]
    expect_bits $80, $80, "NR52 at power-on"
    ldh a, [$FF24]
    expect $77, "NR50 at power-on"
    ldh a, [$FF25]
    expect $F3, "NR51 at power-on"
    jp Done
