; Bit 7 of $8000 takes effect at once
; Wrong: Bit 7 of the MMC3's $8000 does not take effect until a bank is written
; Milestone: mappers
; Needs: mmc3/chr-swap
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    set_bank 0, 10
    set_bank 2, 15
    store $8000, $80
    expect_chr $0000, 15, "after setting it"
    expect_chr $1000, 10, "after setting it"
    first_chr_bank
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
