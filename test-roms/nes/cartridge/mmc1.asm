; The MMC1 takes a register one bit at a time, and bit 7 starts it afresh
; Wrong: The MMC1's shift register is wrong
; Milestone: mappers
; Needs: mmc1/fifth-write mmc1/reset-mode
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $E000, 2
    expect_prg $8000, 2, "after choosing 2"
    store $E000, 1, 0, 0, 0
    expect_prg $8000, 2, "after four bits of another number"
    store $E000, 0
    expect_prg $8000, 1, "after the fifth"
    store $E000, 1, 1, $80
    send $E000, 0
    expect_prg $8000, 0, "after two bits, a reset and a whole 0"
    jmp Done

    prg_banks 4, 16
    chr_banks 1, 8
