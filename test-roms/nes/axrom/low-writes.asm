; A write below $8000 does not reach AxROM
; Wrong: A write below $8000 reaches a mapper's register
; Stuck: A write below $8000 reaches a mapper's register, or stops the emulator
; Milestone: mappers
; Needs: axrom/prg memory/unmapped
; Rules: nes.mapper.axrom nes.bus.map
; Source: NESdev wiki, "AxROM"

DEF INES_MAPPER EQU 7
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/low-writes.inc"

Main:
    store LATCH, 1
    low_writes 2
    expect_prg $8000, 1, "on AxROM, after writes of 2 to $4020-$7FFF,"
    jmp Done

    prg_banks 8, 32
