; Registers 0 and 1 ignore their bit 0
; Wrong: The MMC3's registers 0 and 1 do not ignore their bit 0
; Milestone: mappers
; Needs: mmc3/chr-2k
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    set_bank 0, 11
    set_bank 1, 5
    expect_chr $0000, 10, "with 11 and 5 in them"
    expect_chr $0400, 11, "with 11 and 5 in them"
    expect_chr $0800, 4, "with 11 and 5 in them"
    expect_chr $0C00, 5, "with 11 and 5 in them"
    first_chr_bank
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
