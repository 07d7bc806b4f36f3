; Sprite 0 hits in column 254 but not 255
; Wrong: Sprite 0 hit is wrong in the last two columns: there is none in column 255
; Milestone: quirks
; Needs: sprite-zero/cleared sprites/position-x
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    hits 1, 254, 104, SOLID, 0, "at X = 254"
    hits 0, 255, 104, SOLID, 0, "at X = 255"
    hide_sprites
    jmp Done
