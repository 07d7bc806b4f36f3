; Registers 0 and 1 pick 2 KiB of CHR at $0000 and $0800, in units of 1 KiB
; Wrong: The MMC3's registers 0 and 1 do not pick 2 KiB of CHR at $0000 and $0800, counted in 1 KiB
; Milestone: mappers
; Needs: mmc3/present cartridge/chr-rom
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    set_bank 0, 10
    set_bank 1, 4
    expect_chr $0000, 10, "with 10 and 4 in them"
    expect_chr $0400, 11, "with 10 and 4 in them"
    expect_chr $0800, 4, "with 10 and 4 in them"
    expect_chr $0C00, 5, "with 10 and 4 in them"
    first_chr_bank
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
