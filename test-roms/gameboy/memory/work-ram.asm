; Work RAM is 8 KiB at $C000
; Wrong: Work RAM, $C000-$DFFF, does not keep what is written to it
; Milestone: memory
; Rules: bus.map
; Source: Pan Docs, "Memory Map"

INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"

Main:
    holds $C000, $DFFF
    jp Done
