; $E000-$FDFF reads work RAM
; Wrong: Echo RAM, $E000-$FDFF, does not read the work RAM at $C000-$DDFF
; Milestone: memory
; Needs: memory/work-ram
; Rules: bus.echo-ram
; Source: Pan Docs, "Echo RAM"

INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"

Main:
    ; Memory of its own keeps this, which tells it from an area with nothing behind it.
    store $E000, $A5
    mirrors $C000, $E000
    mirrors $C923, $E923
    mirrors $D000, $F000
    mirrors $DDFF, $FDFF
    jp Done
