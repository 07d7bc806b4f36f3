; Sprites come from the selected CHR bank too
; Wrong: Sprites are not drawn from the CHR bank that is selected
; Milestone: mappers
; Needs: cnrom/drawn sprites/planes
; Rules: nes.mapper.cnrom
; Source: NESdev wiki, "CNROM"

DEF INES_MAPPER EQU 3
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, BANK_TILE, 0
    store LATCH, 1
    show BOTH

    expect_block 64, 64, "M", "a sprite that is blue in bank 0 and magenta in bank 1"
    expect_block 96, 64, "K", "the backdrop"

    prg_banks 2, 16
    chr_banks 4, 8
