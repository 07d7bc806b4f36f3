; Only sprite 0 hits
; Wrong: A sprite other than sprite 0 sets the hit flag
; Milestone: picture
; Needs: sprite-zero/blank-sprite
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    sprite 1, 100, 104, SOLID, 0
    hits 0, 100, $F9, SOLID, 0, "for sprite 1, with sprite 0 off the screen,"
    hits 0, 200, 104, BLANK, 0, "for sprite 1, with a blank sprite 0 on its lines,"
    hide_sprites
    jmp Done
