; A CGB's boot ROM leaves its own values in F, BC, DE and HL
; Wrong: F, BC, DE or HL is not as a CGB's boot ROM leaves it (bit 0 of B tells a game that it is on a Game Boy Advance)
; Milestone: quirks
; Needs: cgb/mode
; Rules: boot.registers
; Source: Pan Docs, "Console state after boot ROM hand-off"
; Model: cgb

DEF CGB EQU 1
DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

Main:
    expect_word bc, $0000, "BC at $0100"
    expect_word de, $FF56, "DE at $0100"
    expect_word hl, $000D, "HL at $0100"
    expect_flags FLAG_Z, "the boot ROM"
    jp Done
