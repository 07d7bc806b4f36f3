; A change to a palette or an attribute in blanking shows in the next frame
; Wrong: A palette or attribute that is changed while rendering is on does not change on the screen
; Milestone: picture
; Needs: ppu/address-in-blanking picture/attribute-bytes
; Rules: nes.ppu.palette nes.ppu.attributes
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, SOLID
    put_tile 12, 8, SOLID
    wait_vblank
    set_view BOTH, 0, 0, 0
    wait_vblank
    wait_vblank
    seek $3F03
    store PPUDATA, $16
    seek $23C0 + 8 * 2 + 3
    store PPUDATA, $55
    set_view BOTH, 0, 0, 0
    jmp @

    expect_tile 8, 8, "R", "a tile whose colour went from white to red"
    expect_tile 12, 8, "M", "a tile that went to palette 1"
