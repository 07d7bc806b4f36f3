; Writing $E000-$FDFF writes work RAM
; Wrong: A write to echo RAM, $E000-$FDFF, does not reach the work RAM at $C000-$DDFF
; Milestone: memory
; Needs: memory/echo-reads
; Rules: bus.echo-ram
; Source: Pan Docs, "Echo RAM"

INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"

Main:
    mirrors $E000, $C000
    mirrors $E123, $C123
    mirrors $F456, $D456
    mirrors $FDFF, $DDFF
    jp Done
