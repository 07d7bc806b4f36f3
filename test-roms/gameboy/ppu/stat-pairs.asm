; A STAT source whose condition has ended does not block another
; Wrong: A STAT interrupt is lost when a second source is selected, though that one no longer holds the shared line
; Milestone: timing
; Needs: ppu/stat-two-sources ppu/hblank-interrupt-mode ppu/oam-interrupt-mode ppu/lyc-interrupt-line ppu/mode1-interrupt-line
; Rules: ppu.stat.blocking ppu.stat.hblank
; Source: Pan Docs, "INT $48 - STAT interrupt"; SameBoy, for mode 0 and LYC

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/stat-pairs.inc"

Main:
    check_pairs
    jp Done
