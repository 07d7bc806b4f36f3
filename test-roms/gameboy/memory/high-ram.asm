; High RAM is 127 bytes at $FF80
; Wrong: High RAM, $FF80-$FFFE, does not keep what is written to it
; Milestone: memory
; Rules: bus.map
; Source: Pan Docs, "Memory Map"

INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"

Main:
    holds $FF80, $FFFE
    jp Done
