; Sprite 0 does not hit transparent background
; Wrong: Sprite 0 sets the hit flag on transparent background
; Milestone: picture
; Needs: sprite-zero/cleared picture/nametable
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    hits 0, 100, 48, SOLID, 0, "for a solid sprite on blank tiles"
    store PPUMASK, 0
    fill_ppu $23C0, 64, $FF
    hits 0, 100, 48, SOLID, 0, "for the same on tiles in palette 3"
    hide_sprites
    jmp Done
