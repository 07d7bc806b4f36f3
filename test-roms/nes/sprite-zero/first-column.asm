; With nothing clipped, sprite 0 hits in column 0
; Wrong: Sprite 0 does not hit in the first column, though nothing is clipped
; Milestone: picture
; Needs: sprite-zero/cleared sprites/left-edge picture/side-edges
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    hits 1, 0, 104, SOLID, 0, "for a solid sprite at X = 0"
    hits 1, 0, 104, $10, 0, "for one whose only pixels are in column 0"
    hide_sprites
    jmp Done

SECTION "Tile $10", CHR[$0100]
    ds 16, %10000000
