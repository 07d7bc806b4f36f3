; The top three bits of IF read 1, while IE keeps all eight
; Wrong: The top three bits of IF do not read 1, or those of IE are not kept
; Milestone: quirks
; Needs: interrupts/if-register interrupts/ie-register
; Rules: interrupt.if-unused-bits
; Source: Pan Docs, "Timer overflow behavior" (IF reads $E0); Mooneye, bits/unused_hwio-GS

INCLUDE "include/check.inc"

Main:
    put rIE, $FF
    ldh a, [rIE]
    expect $FF, "IE after writing $FF"
    put rIF, $00
    ldh a, [rIF]
    expect $E0, "IF after writing $00"
    put rIF, $15
    ldh a, [rIF]
    expect $F5, "IF after writing $15"
    put rIE, $00
    ldh a, [rIE]
    expect $00, "IE after writing $00"
    jp Done
