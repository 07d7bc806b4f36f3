; High RAM keeps what is written to it
; Wrong: High RAM does not keep what is written to it
; Milestone: memory
; Needs: start/load-absolute
; Rules: bus.map
; Source: Pan Docs, "Memory Map"

INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"

Main:
    holds $FF90, $FF91
    jp Done
