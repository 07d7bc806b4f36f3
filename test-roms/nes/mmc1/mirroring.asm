; Control values 2 and 3 give vertical and horizontal mirroring
; Wrong: The low bits of the MMC1's control register do not give vertical mirroring for 2 and horizontal for 3
; Milestone: mappers
; Needs: mmc1/prg cartridge/vertical cartridge/horizontal
; Rules: nes.mapper.mmc1 nes.cartridge.mirroring
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %01110
    expect_vertical "with value 2"
    send $8000, %01111
    expect_horizontal "with value 3"
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
