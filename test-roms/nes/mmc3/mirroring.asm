; Bit 0 of $A000 gives vertical mirroring for 0 and horizontal for 1
; Wrong: Bit 0 of the MMC3's $A000 does not give vertical mirroring for 0 and horizontal for 1
; Milestone: mappers
; Needs: mmc3/present cartridge/vertical cartridge/horizontal
; Rules: nes.mapper.mmc3 nes.cartridge.mirroring
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $A000, 0
    expect_vertical "after writing 0"
    store $A000, 1
    expect_horizontal "after writing 1"
    store $A000, $FE
    store $A001, $81
    expect_vertical "after writing $FE, and $81 to $A001,"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
