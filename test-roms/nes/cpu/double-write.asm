; A read-modify-write instruction writes the old value, then the new
; Wrong: `INC` does not write the old value back before the new one
; Milestone: quirks
; Needs: ppu/oam-read-stays
; Rules: 6502.rmw.double-write
; Source: 64doc, "Absolute addressing"

INCLUDE "include/check.inc"

Main:
    ; Reading OAMDATA leaves OAMADDR alone, and each write moves it on.
    store OAMADDR, 0
    store OAMDATA, $10, $77
    store OAMADDR, 0
    inc OAMDATA
    store OAMADDR, 0
    lda OAMDATA
    expect $10, "the first byte that `INC $2004` wrote"
    store OAMADDR, 1
    lda OAMDATA
    expect $11, "the second byte"
    jmp Done
