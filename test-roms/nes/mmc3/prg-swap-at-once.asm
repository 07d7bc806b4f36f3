; Bit 6 of $8000 takes effect at once
; Wrong: Bit 6 of the MMC3's $8000 does not take effect until a bank is written
; Milestone: mappers
; Needs: mmc3/prg-swap
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    set_bank 6, 1
    store $8000, $40
    expect_prg $8000, 6, "after setting it"
    expect_prg $C000, 1, "after setting it"
    store $8000, $00
    expect_prg $8000, 1, "after clearing it"
    expect_prg $C000, 6, "after clearing it"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
