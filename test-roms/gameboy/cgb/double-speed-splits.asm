; In double speed too, SCX, SCY and LCDC can change between lines
; Wrong: In double speed, a write to SCX, SCY or LCDC in HBlank does not change the lines below, and only those
; Milestone: cgb
; Needs: cgb/splits cgb/double-speed-lines
; Rules: cgb.speed-switch ppu.scroll
; Source: Pan Docs, "Mid-frame behavior"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/splits.inc"

Main:
    switch_speed
    check_splits
