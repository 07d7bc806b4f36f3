; On a CGB too, a STAT source whose condition has ended does not block another
; Wrong: On a CGB, a STAT interrupt is lost when a second source is selected, though that one no longer holds the shared line
; Milestone: timing
; Needs: ppu/stat-pairs cgb/stat-interrupts
; Rules: ppu.stat.blocking ppu.stat.hblank
; Source: Pan Docs, "INT $48 - STAT interrupt"; SameBoy, for mode 0 and LYC
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/stat-pairs.inc"

Main:
    check_pairs
    jp Done
