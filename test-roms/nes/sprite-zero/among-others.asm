; Sprite 0 hits when other sprites share its pixels and lines
; Wrong: Sprite 0 does not hit when other sprites share its pixels or lines
; Milestone: picture
; Needs: sprite-zero/cleared
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    sprite_row 1, 9, 104
    hits 1, 32, 104, SOLID, 0, "with nine more sprites on its lines, one in the same place,"
    hide_sprites
    jmp Done
