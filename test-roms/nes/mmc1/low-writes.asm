; A write below $8000 does not reach the MMC1
; Wrong: A write below $8000 reaches a mapper's register
; Stuck: A write below $8000 reaches a mapper's register, or stops the emulator
; Milestone: mappers
; Needs: mmc1/prg mmc1/ram-apart memory/unmapped
; Rules: nes.mapper.mmc1 nes.bus.map
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/low-writes.inc"

Main:
    store $8000, $80
    send $8000, %01100
    low_writes 1
    send $E000, 2
    expect_prg $8000, 2, "on an MMC1, after writes of 1 to $4020-$7FFF and sending 2,"
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
