; The CHR bank that the MMC3 selects is drawn
; Wrong: A CHR bank that the MMC3 selects while rendering is on is not drawn
; Milestone: mappers
; Needs: mmc3/chr-2k picture/planes picture/nametable ppu/address-in-blanking
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, BANK_TILE
    set_bank 0, 0
    wait_vblank
    set_view BOTH, 0, 0, 0
    wait_vblank
    wait_vblank
    set_bank 0, 10
    jmp @

    expect_tile 8, 8, "G", "a tile of bank 10, after bank 0, where it is red,"
    expect_tile 12, 8, "K", "a blank tile"

    prg_banks 8, 8
    chr_banks 16, 1
