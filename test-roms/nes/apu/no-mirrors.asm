; The APU's registers end at $4017, and do not repeat
; Wrong: A write above $4017 reaches the APU, whose registers do not repeat
; Milestone: sound
; Needs: apu/pulse-1-disable memory/unmapped
; Rules: nes.bus.map
; Source: NESdev wiki, "CPU memory map"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

; survives ADDRESS: of $4015, were the registers to repeat.
MACRO survives
    store SND_CHN, 1
    note 0, LENGTH_254
    store \1, 0
    expect_playing 0, 1, "after 0 was written to \1"
ENDM

Main:
    set_up 0
    survives $402D
    survives $4035
    survives $4115
    survives $5015
    jmp Done
