; AxROM's nametable can be switched in mid-frame
; Wrong: AxROM's nametable switched in the middle of a frame does not change just the lines below
; Milestone: mappers
; Needs: axrom/screens split/scroll-x
; Rules: nes.mapper.axrom
; Source: NESdev wiki, "AxROM"

DEF INES_MAPPER EQU 7
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/split.inc"

Main:
    fill_ppu 0, 16, 0
    fill_ppu 16 * SOLID, 16, $FF
    store LATCH, $10
    clear_picture
    put_column 8, SOLID, $2000
    store LATCH, $00
    clear_picture
    put_column 16, SOLID, $2000
    every_frame BOTH, 0, 0, 0
    store LATCH, $00
    wait_lines 21 + 120
    store LATCH, $10
    end_frame

    expect_area 130, 48, 4, 48, "W", "a column of the first above the split"
    expect_area 130, 144, 4, 48, "K", "a column of the first below it"
    expect_area 66, 48, 4, 48, "K", "a column of the second above the split"
    expect_area 66, 144, 4, 48, "W", "a column of the second below it"

    prg_banks 4, 32
