; A write below $8000 does not reach the MMC2
; Wrong: A write below $8000 reaches a mapper's register
; Stuck: A write below $8000 reaches a mapper's register, or stops the emulator
; Milestone: mappers
; Needs: mmc2/prg memory/unmapped
; Rules: nes.mapper.mmc2 nes.bus.map
; Source: NESdev wiki, "MMC2"

DEF INES_MAPPER EQU 9
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/low-writes.inc"

Main:
    store $A000, 1
    low_writes 2
    expect_prg $8000, 1, "on an MMC2, after writes of 2 to $4020-$7FFF,"
    first_chr_bank
    jmp Done

    prg_banks 16, 8
    chr_banks 8, 4
