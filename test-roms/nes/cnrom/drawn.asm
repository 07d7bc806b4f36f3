; The CHR bank that CNROM selects is drawn
; Wrong: A CHR bank that CNROM selects while rendering is on is not drawn
; Milestone: mappers
; Needs: cnrom/chr picture/planes picture/nametable ppu/address-in-blanking
; Rules: nes.mapper.cnrom
; Source: NESdev wiki, "CNROM"

DEF INES_MAPPER EQU 3
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, BANK_TILE
    store LATCH, 0
    wait_vblank
    set_view BOTH, 0, 0, 0
    wait_vblank
    wait_vblank
    store LATCH, 1
    jmp @

    expect_tile 8, 8, "G", "a tile of bank 1, after bank 0, where it is red,"
    expect_tile 12, 8, "K", "a blank tile"

    prg_banks 2, 16
    chr_banks 4, 8
