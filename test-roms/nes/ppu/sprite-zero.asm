; Sprite 0 hits where it and the background are both opaque
; Wrong: Sprite 0 hit is wrong
; Milestone: quirks
; Needs: sprite-zero/blank-sprite sprite-zero/layers sprite-zero/left-edge sprite-zero/right-edge
; Rules: nes.ppu.sprite-zero nes.ppu.left-clip
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    hits 1, 100, 101, SOLID, 0, "over solid background"
    hits 0, 100, 101, BLANK, 0, "for a clear sprite"
    hits 1, 0, 101, SOLID, 0, "at X = 0"
    hits 0, 255, 101, SOLID, 0, "at X = 255"
    REDEF VIEW EQUS "%00010110, 0, 0, 0"
    hits 0, 100, 101, SOLID, 0, "with the background off"
    REDEF VIEW EQUS "%00011010, 0, 0, 0"
    hits 0, 0, 101, SOLID, 0, "at X = 0, with sprites clipped there,"
    hide_sprites
    jmp Done
