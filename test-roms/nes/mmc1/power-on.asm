; The MMC1 starts with the last bank at $C000
; Wrong: The MMC1 does not start with its last bank at $C000
; Milestone: mappers
; Needs: mmc1/fixed-last
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    expect_prg $C000, 7, "at power-on"
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
