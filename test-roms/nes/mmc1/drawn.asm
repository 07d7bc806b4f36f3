; The CHR bank that the MMC1 selects is drawn
; Wrong: A CHR bank that the MMC1 selects while rendering is on is not drawn
; Milestone: mappers
; Needs: mmc1/chr-4k picture/planes picture/nametable ppu/address-in-blanking
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, BANK_TILE
    store $8000, $80
    send $8000, %11110
    send $A000, 0
    wait_vblank
    set_view BOTH, 0, 0, 0
    wait_vblank
    wait_vblank
    send $A000, 5
    jmp @

    expect_tile 8, 8, "W", "a tile of bank 5, after bank 0, where it is red,"
    expect_tile 12, 8, "K", "a blank tile"

    prg_banks 8, 16
    chr_banks 8, 4
