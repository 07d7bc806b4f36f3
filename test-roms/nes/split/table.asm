; The background's pattern table can change in mid-frame
; Wrong: Bit 4 of PPUCTRL written in the middle of a frame does not change the tiles of just the lines below
; Milestone: picture
; Needs: split/scroll-x picture/table
; Rules: nes.ppu.tiles
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/split.inc"

Main:
    clear_picture
    put_column 16, $10, $2000
    every_frame BOTH, 0, 0, 0
    wait_lines 21 + 120
    store PPUCTRL, $80 | BACKGROUND_AT_1000
    end_frame

    expect_area 130, 48, 4, 48, "R", "a tile that is red at $0000 and green at $1000, above the split"
    expect_area 130, 144, 4, 48, "G", "a tile that is red at $0000 and green at $1000, below it"

SECTION "Tile $10 at $0000", CHR[$0100]
    solid_tile 1
SECTION "Tile $10 at $1000", CHR[$1100]
    solid_tile 2
