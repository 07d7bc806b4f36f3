; The MMC3 has six bits of PRG bank
; Wrong: The MMC3 is wrong with 512 KiB of PRG ROM
; Milestone: mappers
; Needs: mmc3/fixed
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    set_bank 6, 41
    set_bank 7, 54
    expect_prg $8000, 41, "with 41 in register 6"
    expect_prg $A000, 54, "with 54 in register 7"
    expect_prg $C000, 62, "of 64"
    jmp Done

    prg_banks 64, 8
    chr_banks 16, 1
