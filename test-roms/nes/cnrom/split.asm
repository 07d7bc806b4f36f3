; A CHR bank can be switched in mid-frame
; Wrong: A CHR bank switched in the middle of a frame does not change just the lines below
; Milestone: mappers
; Needs: cnrom/drawn split/scroll-x
; Rules: nes.mapper.cnrom
; Source: NESdev wiki, "CNROM"

DEF INES_MAPPER EQU 3
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/split.inc"

Main:
    clear_picture
    put_column 16, BANK_TILE, $2000
    every_frame BOTH, 0, 0, 0
    store LATCH, 0
    wait_lines 21 + 120
    store LATCH, 1
    end_frame

    expect_area 130, 48, 4, 48, "R", "a tile that is red in bank 0 and green in bank 1, above the split"
    expect_area 130, 144, 4, 48, "G", "a tile that is red in bank 0 and green in bank 1, below it"

    prg_banks 2, 16
    chr_banks 4, 8
