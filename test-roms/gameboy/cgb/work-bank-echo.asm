; $F000 echoes the bank that is at $D000
; Wrong: $F000 does not echo the bank of work RAM that is at $D000
; Milestone: quirks
; Needs: cgb/work-banks memory/echo-ram
; Rules: cgb.wram-bank bus.echo-ram
; Source: Pan Docs, "Echo RAM"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    put rSVBK, 3
    store $D000, $33
    put rSVBK, 1
    store $D000, $11
    put rSVBK, 3
    ld a, [$F000]
    expect $33, "$F000 with bank 3 chosen"
    jp Done
