; A split timed by sprite 0 falls just below the hit
; Wrong: A scroll written just after a sprite 0 hit does not apply from the next line or two
; Milestone: picture
; Needs: split/scroll-x sprite-zero/line sprite-zero/cleared-when
; Rules: nes.ppu.scroll-counters nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/split.inc"

Main:
    clear_picture
    put_column 16, SOLID, $2000
    sprite 0, 128, 104, SOLID, BEHIND
    every_frame BOTH, 0, 0, 0
:   lda PPUSTATUS :: and #$40
    bne :-
:   lda PPUSTATUS :: and #$40
    beq :-
    store PPUSCROLL, 64, 0
    end_frame

    expect_area 66, 86, 4, 16, "K", "the lines above a hit on line 104"
    expect_area 66, 108, 4, 16, "W", "the scrolled lines from 108 on"
