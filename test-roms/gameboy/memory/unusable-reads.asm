; $FEA0-$FEFF reads 0 on a DMG
; Wrong: $FEA0-$FEFF does not read 0 with the LCD off
; Milestone: quirks
; Needs: memory/unusable-writes
; Rules: bus.unusable
; Source: Pan Docs, "FEA0-FEFF range"

INCLUDE "include/check.inc"

Main:
    store $FEA0, $5A
    ld a, [$FEA0]
    expect 0, "$FEA0 after writing $5A"
    store $FEFF, $5A
    ld a, [$FEFF]
    expect 0, "$FEFF after writing $5A"
    jp Done
