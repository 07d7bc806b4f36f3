; With bit 4 of control set, $A000 and $C000 each pick 4 KiB of CHR
; Wrong: In its 4 KiB mode, the MMC1 does not show the CHR banks sent to $A000 and $C000
; Milestone: mappers
; Needs: mmc1/prg cartridge/chr-rom
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %11100
    send $A000, 1
    send $C000, 6
    expect_chr $0000, 1, "after sending 1 and 6"
    expect_chr $0C00, 1, "after the same"
    expect_chr $1000, 6, "after the same"
    expect_chr $1C00, 6, "after the same"
    send $A000, 4
    send $C000, 3
    expect_chr $0000, 4, "after sending 4 and 3"
    expect_chr $0C00, 4, "after the same"
    expect_chr $1000, 3, "after the same"
    expect_chr $1C00, 3, "after the same"
    first_chr_bank
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
