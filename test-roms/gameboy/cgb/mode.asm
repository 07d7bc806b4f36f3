; A CGB starts a game with A = $11
; Wrong: A is not $11 at power-on, so a game does not know that it has colour
; Milestone: cgb
; Rules: boot.registers
; Source: Pan Docs, "Detecting CGB (and GBA) functions"
; Model: cgb

DEF CGB EQU 1
DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

Main:
    expect $11, "A at $0100"
    jp Done
