; With both layers off, the screen shows the entry that the address points at
; Wrong: With both layers off and the VRAM address in the palette, the screen does not show that entry
; Milestone: quirks
; Needs: picture/rendering-off
; Rules: nes.ppu.backdrop
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    seek $3F05
    jmp @

    expect_area 64, 64, 128, 32, "B", "the screen, with the address at $3F05,"
    expect_area 64, 64, 8, 8, "k", "the screen"
