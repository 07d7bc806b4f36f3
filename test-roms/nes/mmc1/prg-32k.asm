; In modes 0 and 1, 32 KiB switch together, and bit 0 of the number is ignored
; Wrong: In its 32 KiB mode, the MMC1 does not show the even 16 KiB bank that was sent and the next
; Stuck: The MMC1's 32 KiB mode derails the program
; Milestone: mappers
; Needs: mmc1/prg
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %00000
    send $E000, 2
    expect_prg $8000, 2, "in mode 0, after sending 2,"
    meaning 4, "twice the number"
    expect_prg $C000, 3, "after the same"
    send $8000, %00000
    send $E000, 3
    expect_prg $8000, 2, "in mode 0, after sending 3,"
    expect_prg $C000, 3, "after the same"
    send $8000, %00100
    send $E000, 2
    expect_prg $8000, 2, "in mode 1, after sending 2,"
    meaning 4, "twice the number"
    expect_prg $C000, 3, "after the same"
    send $8000, %00100
    send $E000, 0
    expect_prg $8000, 0, "in mode 1, after sending 0,"
    expect_prg $C000, 1, "after the same"
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
