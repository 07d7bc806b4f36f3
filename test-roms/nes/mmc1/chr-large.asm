; The MMC1 has five bits of CHR bank
; Wrong: The MMC1 is wrong with 128 KiB of CHR ROM
; Milestone: mappers
; Needs: mmc1/chr-4k
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %11100
    send $A000, 25
    send $C000, 22
    expect_chr $0000, 25, "after sending 25"
    expect_chr $1000, 22, "after sending 22"
    first_chr_bank
    jmp Done

    prg_banks 8, 16
    chr_banks 32, 4
