; Registers 2 to 5 pick 1 KiB of CHR each, from $1000
; Wrong: The MMC3's registers 2 to 5 do not pick the four 1 KiB banks from $1000
; Milestone: mappers
; Needs: mmc3/present cartridge/chr-rom
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    set_bank 2, 15
    set_bank 3, 1
    set_bank 4, 9
    set_bank 5, 6
    expect_chr $1000, 15, "with 15, 1, 9 and 6 in them"
    expect_chr $1400, 1, "with 15, 1, 9 and 6 in them"
    expect_chr $1800, 9, "with 15, 1, 9 and 6 in them"
    expect_chr $1C00, 6, "with 15, 1, 9 and 6 in them"
    first_chr_bank
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
