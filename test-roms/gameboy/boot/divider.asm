; DIV has counted through the boot ROM
; Wrong: DIV is not as a DMG's boot ROM leaves it
; Milestone: quirks
; Needs: timer/div-rate
; Rules: boot.divider
; Source: Pan Docs, "Console state after boot ROM hand-off"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

Main:
    ldh a, [rDIV]
    expect_either $AB, $AC, "DIV at power-on"
    jp Done
