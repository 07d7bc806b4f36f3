; Transparent pixels of sprite 0 do not hit
; Wrong: Transparent pixels of sprite 0 set the hit flag
; Milestone: picture
; Needs: sprite-zero/cleared
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    hits 0, 100, 104, BLANK, 0, "for a blank sprite on solid tiles"
    hits 0, 100, 104, BLANK, 3, "for the same in palette 3"
    hide_sprites
    jmp Done
