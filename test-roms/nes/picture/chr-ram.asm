; Tiles in CHR RAM are drawn as they were last written
; Wrong: Tiles in CHR RAM are not drawn as they were last written
; Milestone: picture
; Needs: picture/nametable ppu/address-in-blanking cartridge/chr-ram picture/planes
; Rules: nes.ppu.tiles nes.mapper.nrom
; Source: NESdev wiki, "PPU pattern tables"

DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $0000, 16, 0
    fill_ppu $0010, 32, $FF
    put_tile 8, 8, 1
    put_tile 12, 8, 2
    wait_vblank
    set_view BOTH, 0, 0, 0
    wait_vblank
    wait_vblank
    fill_ppu $0028, 8, 0
    set_view BOTH, 0, 0, 0
    jmp @

    expect_tile 8, 8, "W", "a tile written before rendering began"
    expect_tile 12, 8, "R", "a tile whose second plane was cleared later"
