; There is no hit unless both layers are shown
; Wrong: Sprite 0 hits though the background or the sprites are hidden
; Milestone: picture
; Needs: sprite-zero/cleared
; Rules: nes.ppu.sprite-zero nes.ppu.layers
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    REDEF VIEW EQUS "%00010110, 0, 0, 0"
    hits 0, 100, 104, SOLID, 0, "with the background off"
    REDEF VIEW EQUS "%00001110, 0, 0, 0"
    hits 0, 100, 104, SOLID, 0, "with the sprites off"
    hide_sprites
    jmp Done
