; The MMC3 has eight bits of CHR bank
; Wrong: The MMC3 is wrong with 256 KiB of CHR ROM
; Milestone: mappers
; Needs: mmc3/chr-2k mmc3/chr-1k
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    set_bank 1, 170
    set_bank 2, 213
    expect_chr $0800, 170, "with 170 in register 1"
    expect_chr $1000, 213, "with 213 in register 2"
    first_chr_bank
    jmp Done

SECTION "CHR 170", CHR[170 % 8 * $400 + CHR_NUMBER], BANK[170 / 8]
    db 170, 170
SECTION "CHR 213", CHR[213 % 8 * $400 + CHR_NUMBER], BANK[213 / 8]
    db 213, 213

    prg_banks 8, 8
    chr_banks 16, 1
