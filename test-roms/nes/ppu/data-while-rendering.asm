; An access to PPUDATA during rendering steps the scroll
; Wrong: A read of PPUDATA during rendering does not move the picture up a line
; Milestone: quirks
; Priority: high
; Needs: ppu/address-in-blanking picture/scroll-down split/scroll-x
; Rules: nes.ppu.data-increment
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/split.inc"

Main:
    clear_picture
    fill_ppu $2000 + 32 * 20, 32, SOLID
    every_frame BOTH, 0, 0, 0
    wait_lines 21 + 60
    REPT 8
        lda PPUDATA
        wait_lines 2
    ENDR
    end_frame

    expect_area 64, 154, 64, 4, "W", "row 20, after eight reads higher up,"
    expect_area 64, 162, 64, 4, "K", "the place that it left"
