; Sprite 0 hits in the leftmost 8 pixels only if both layers show there
; Wrong: Sprite 0 hit does not follow the clipping of the leftmost 8 pixels
; Milestone: quirks
; Needs: sprite-zero/first-column picture/left-clip sprites/left-clip
; Rules: nes.ppu.left-clip nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    hits 1, 0, 104, SOLID, 0, "at X = 0 with no clipping"
    REDEF VIEW EQUS "%00011010, 0, 0, 0"
    hits 0, 0, 104, SOLID, 0, "at X = 0 with sprites clipped"
    REDEF VIEW EQUS "%00011100, 0, 0, 0"
    hits 0, 0, 104, SOLID, 0, "at X = 0 with the background clipped"
    REDEF VIEW EQUS "%00011000, 0, 0, 0"
    hits 1, 1, 104, SOLID, 0, "at X = 1 with both clipped"
    hide_sprites
    jmp Done
