; Sprite 0 hits on line 239, and not below
; Wrong: Sprite 0 hit is wrong on the last line
; Milestone: picture
; Needs: sprite-zero/cleared sprites/position-y
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    fill_ppu $2000 + 32 * 29, 32, SOLID
    wait_vblank
    hits 1, 100, 239, SOLID, 0, "with Y = 238"
    hits 0, 100, 240, SOLID, 0, "with Y = 239"
    hide_sprites
    jmp Done
