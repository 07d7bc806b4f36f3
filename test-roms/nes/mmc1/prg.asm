; Five writes to $E000, lowest bit first, pick the bank at $8000
; Wrong: Five writes to the MMC1's $E000, lowest bit first, do not pick the 16 KiB bank at $8000 in mode 3
; Milestone: mappers
; Needs: mmc1/present
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %01100
    send $E000, 1
    expect_prg $8000, 1, "after sending 1"
    expect_prg $A000, 1, "after the same"
    send $E000, 2
    expect_prg $8000, 2, "after sending 2"
    expect_prg $A000, 2, "after the same"
    send $E000, 4
    expect_prg $8000, 4, "after sending 4"
    expect_prg $A000, 4, "after the same"
    send $E000, 7
    expect_prg $8000, 7, "after sending 7"
    expect_prg $A000, 7, "after the same"
    send $E000, 0
    expect_prg $8000, 0, "after sending 0"
    expect_prg $A000, 0, "after the same"
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
