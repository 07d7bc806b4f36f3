; Video RAM is 8 KiB at $8000
; Wrong: With the LCD off, video RAM, $8000-$9FFF, does not read as it was written
; Milestone: memory
; Rules: bus.map
; Source: Pan Docs, "Memory Map"

INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"

Main:
    holds $8000, $9FFF
    jp Done
