; Sprite 0 hits with the tile from the sprites' pattern table
; Wrong: Sprite 0 hit ignores bit 3 of PPUCTRL
; Milestone: picture
; Needs: sprite-zero/blank-sprite sprites/table
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    REDEF VIEW EQUS "BOTH, SPRITES_AT_1000, 0, 0"
    hits 1, 100, 104, $10, 0, "for a tile that is solid only at $1000"
    hits 0, 100, 104, COLUMNS, 0, "for one that is blank there"
    hide_sprites
    jmp Done

SECTION "Tile $10 at $1000", CHR[$1100]
    solid_tile 3
