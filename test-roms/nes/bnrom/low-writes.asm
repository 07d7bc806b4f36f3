; A write below $8000 does not reach BNROM
; Wrong: A write below $8000 reaches a mapper's register
; Stuck: A write below $8000 reaches a mapper's register, or stops the emulator
; Milestone: mappers
; Needs: bnrom/prg memory/unmapped
; Rules: nes.mapper.bnrom nes.bus.map
; Source: NESdev wiki, "INES Mapper 034"

DEF INES_MAPPER EQU 34
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/low-writes.inc"

Main:
    store LATCH, 1
    low_writes 2
    expect_prg $8000, 1, "on BNROM, after writes of 2 to $4020-$7FFF,"
    jmp Done

    prg_banks 4, 32
