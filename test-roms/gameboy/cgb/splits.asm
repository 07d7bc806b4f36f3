; In colour too, SCX, SCY and LCDC can change between lines
; Wrong: In colour, a write to SCX, SCY or LCDC in HBlank does not change the lines below, and only those
; Milestone: cgb
; Needs: cgb/scroll cgb/master-priority picture/hblank-write picture/split-scx picture/split-scy picture/split-map picture/split-objects
; Rules: ppu.scroll ppu.tile-map
; Source: Pan Docs, "Mid-frame behavior"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/splits.inc"

Main:
    check_splits
