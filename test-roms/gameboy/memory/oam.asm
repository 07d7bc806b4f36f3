; OAM is 160 bytes at $FE00
; Wrong: With the LCD off, OAM, $FE00-$FE9F, does not read as it was written
; Milestone: memory
; Rules: bus.map
; Source: Pan Docs, "Object Attribute Memory (OAM)"

INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"

Main:
    holds $FE00, $FE9F
    FOR OFFSET, 4
        store $FE10 + OFFSET, $FF
        ld a, [$FE10 + OFFSET]
        expect $FF, "byte {d:OFFSET} of an object after writing $FF"
    ENDR
    jp Done
