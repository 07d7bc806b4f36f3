; A change to a nametable in blanking shows in the next frame
; Wrong: A tile that is changed while rendering is on does not change on the screen
; Milestone: picture
; Needs: picture/nametable ppu/address-in-blanking
; Rules: nes.ppu.tiles
; Source: NESdev wiki, "PPU nametables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, SOLID
    wait_vblank
    set_view BOTH, 0, 0, 0
    wait_vblank
    wait_vblank
    put_tile 8, 8, BLANK
    put_tile 12, 8, SOLID
    set_view BOTH, 0, 0, 0
    jmp @

    expect_tile 8, 8, "K", "a solid tile that became blank"
    expect_tile 12, 8, "W", "a blank tile that became solid"
