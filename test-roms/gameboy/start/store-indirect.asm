; A store through BC, DE or HL writes the byte that they point to
; Wrong: A store through BC, DE or HL does not leave its byte in memory
; Milestone: cpu
; Needs: start/load-immediate start/load-absolute
; Rules: cpu.load
; Source: gb-ctr, "8-bit load instructions"

INCLUDE "include/check.inc"

; stores BYTE, ADDRESS, instruction...
MACRO stores
    DEF BYTE = \1
    DEF ADDRESS = \2
    SHIFT 2
    store ADDRESS, 0
    ld bc, $C192
    ld de, $C2B4
    ld hl, $C3D6
    ld a, $F7
    \#
    ld a, [ADDRESS]
    expect BYTE, "the byte stored by \#"
ENDM

Main:
    stores $F7, $C192, ld [bc], a
    stores $F7, $C2B4, ld [de], a
    stores $F7, $C3D6, ld [hl], a
    stores $C1, $C3D6, ld [hl], b
    stores $92, $C3D6, ld [hl], c
    stores $C2, $C3D6, ld [hl], d
    stores $B4, $C3D6, ld [hl], e
    stores $C3, $C3D6, ld [hl], h
    stores $D6, $C3D6, ld [hl], l
    stores $85, $C3D6, ld [hl], $85
    jp Done
