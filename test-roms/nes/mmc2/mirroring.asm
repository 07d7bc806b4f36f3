; Bit 0 of $F000 gives vertical mirroring for 0 and horizontal for 1
; Wrong: Bit 0 of the MMC2's $F000 does not give vertical mirroring for 0 and horizontal for 1
; Milestone: mappers
; Needs: mmc2/present cartridge/vertical cartridge/horizontal
; Rules: nes.mapper.mmc2 nes.cartridge.mirroring
; Source: NESdev wiki, "MMC2"

DEF INES_MAPPER EQU 9
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $F000, 0
    expect_vertical "after writing 0"
    store $F000, 1
    expect_horizontal "after writing 1"
    jmp Done

    prg_banks 8, 8
    chr_banks 8, 4
