; A write below $8000 does not reach the MMC3
; Wrong: A write below $8000 reaches a mapper's register
; Stuck: A write below $8000 reaches a mapper's register, or stops the emulator
; Milestone: mappers
; Needs: mmc3/prg memory/unmapped
; Rules: nes.mapper.mmc3 nes.bus.map
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/low-writes.inc"

Main:
    set_bank 6, 1
    low_writes 6
    expect_prg $8000, 1, "on an MMC3, after writes of 6 to $4020-$7FFF,"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
