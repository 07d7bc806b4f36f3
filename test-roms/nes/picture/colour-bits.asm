; The top two bits of a colour are ignored
; Wrong: The top two bits of a colour written to the palette are not ignored
; Stuck: A colour over $3F in the palette stops the emulator
; Milestone: picture
; Needs: picture/nametable
; Rules: nes.ppu.palette
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, SOLID
    seek $3F00
    store PPUDATA, $8F, $D6, $D6, $D6
    show BOTH

    expect_tile 8, 8, "R", "a tile in colour $D6"
    expect_tile 12, 8, "K", "a backdrop of $8F"
