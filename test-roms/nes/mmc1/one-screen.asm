; Control values 0 and 1 show the lower or the upper nametable everywhere
; Wrong: The low bits of the MMC1's control register do not give the lower nametable alone for 0 and the upper for 1
; Milestone: mappers
; Needs: mmc1/mirroring
; Rules: nes.mapper.mmc1 nes.cartridge.mirroring
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %01100
    expect_one_screen "with value 0"
    send $8000, %01101
    expect_one_screen "with value 1"
    send $8000, %01110
    mark_ppu $2000, $11
    mark_ppu $2400, $22
    send $8000, %01100
    expect_ppu $2400, $11, "with value 0, after vertical mirroring,"
    send $8000, %01101
    expect_ppu $2000, $22, "with value 1"
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
