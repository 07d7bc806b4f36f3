; After a DMG's boot ROM, DIV next steps in the 14th M-cycle
; Wrong: The counter behind DIV is not at the M-cycle where a DMG's boot ROM leaves it
; Milestone: quirks
; Needs: boot/divider timer/div-period timing/reads timing/jumps
; Rules: boot.divider
; Source: Mooneye, boot_div

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

; The header's NOP and JP have taken 5 M-cycles.
Main:
    delay 5
    ldh a, [rDIV]
    expect $AB, "DIV in the 13th M-cycle"
    delay 64 + 1 - 4 - 3
    ldh a, [rDIV]
    expect $AD, "DIV in the 78th"
    jp Done
