; Video RAM, work RAM, OAM and high RAM are separate
; Wrong: A write to one kind of memory changes another
; Milestone: memory
; Needs: memory/work-ram memory/high-ram memory/video-ram memory/oam
; Rules: bus.map
; Source: Pan Docs, "Memory Map"

INCLUDE "include/check.inc"

; each_place MACRO
MACRO each_place
    DEF BYTE = $11
    \1 $8080
    \1 $9E80
    \1 $9FFF
    \1 $C080
    \1 $DE80
    \1 $DF80
    \1 $DFFE
    \1 $FE80
    \1 $FF80
    \1 $FFFE
ENDM

MACRO mark
    store \1, BYTE
    DEF BYTE += $11
ENDM

MACRO is_marked
    ld a, [\1]
    expect BYTE, "\1 after writes elsewhere"
    DEF BYTE += $11
ENDM

Main:
    each_place mark
    each_place is_marked
    jp Done
