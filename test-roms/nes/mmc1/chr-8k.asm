; With bit 4 of control clear, $A000 picks 8 KiB of CHR, and its bit 0 is ignored
; Wrong: In its 8 KiB mode, the MMC1 does not show the even 4 KiB CHR bank sent to $A000 and the next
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
    send $8000, %01100
    send $A000, 2
    send $C000, 6
    expect_chr $0000, 2, "after sending 2, and 6 to $C000,"
    expect_chr $1000, 3, "after the same"
    send $A000, 5
    send $C000, 6
    expect_chr $0000, 4, "after sending 5, and 6 to $C000,"
    expect_chr $1000, 5, "after the same"
    first_chr_bank
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
