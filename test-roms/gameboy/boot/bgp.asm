; The boot ROM leaves BGP at $FC
; Wrong: BGP is not as the boot ROM leaves it
; Milestone: picture
; Needs: ppu/bgp-register
; Rules: boot.io
; Source: Pan Docs, "Console state after boot ROM hand-off"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

Main:
    ldh a, [rBGP]
    expect $FC, "BGP at power-on"
    jp Done
