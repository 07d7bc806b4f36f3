; A write to $FEA0-$FEFF changes no memory
; Wrong: A write to $FEA0-$FEFF, which games clear along with OAM, changes other memory
; Stuck: Using $FEA0-$FEFF, which games clear along with OAM, stops the emulator
; Milestone: memory
; Needs: memory/oam memory/work-ram
; Rules: bus.unusable
; Source: Pan Docs, "FEA0-FEFF range"

INCLUDE "include/check.inc"

Main:
    store $DEA0, 0
    fill $FEA0, 96, $5A
    ld a, [$FEA0]
    ld a, [$FEFF]
    ld a, [$FE00]
    expect 0, "$FE00 afterwards"
    ld a, [$FE20]
    expect 0, "$FE20 afterwards"
    ld a, [$FE9F]
    expect 0, "$FE9F afterwards"
    ld a, [$DEA0]
    expect 0, "$DEA0 afterwards"
    jp Done
