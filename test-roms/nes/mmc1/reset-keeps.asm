; A write with bit 7 set keeps the mirroring and the CHR mode
; Wrong: A write with bit 7 set changes the MMC1's mirroring or CHR mode
; Milestone: mappers
; Needs: mmc1/mirroring mmc1/reset mmc1/chr-4k
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %11110
    send $A000, 1
    send $C000, 6
    store $8000, $80
    expect_vertical "after $80"
    expect_chr $1000, 6, "after $80"
    first_chr_bank
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
