; Sprite 0 hits from behind the background too
; Wrong: Sprite 0 does not hit when it is behind the background
; Milestone: picture
; Needs: sprite-zero/cleared
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    hits 1, 100, 104, SOLID, BEHIND, "with attribute bit 5 set"
    hide_sprites
    jmp Done
