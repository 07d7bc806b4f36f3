; Drawing tile $FD or $FE switches the tiles that follow
; Wrong: Drawing tile $FD or $FE does not switch the MMC2's bank for the tiles that follow
; Milestone: mappers
; Needs: mmc2/chr picture/table
; Rules: nes.mapper.mmc2
; Source: NESdev wiki, "MMC2"

DEF INES_MAPPER EQU 9
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    store $B000, 1
    store $C000, 2
    store $D000, 3
    store $E000, 5
    seek $2000 + 32 * 8 + 4
    store PPUDATA, $FD, 0, 0, BANK_TILE, 0, $FE, 0, 0, BANK_TILE
    show BOTH, BACKGROUND_AT_1000

    expect_tile 7, 8, "R", "a tile after $FD, which is red in the bank of $D000,"
    expect_tile 12, 8, "W", "the same after $FE, which is white in the bank of $E000,"

    prg_banks 8, 8
    chr_banks 8, 4
