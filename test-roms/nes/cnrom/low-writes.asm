; A write below $8000 does not reach CNROM
; Wrong: A write below $8000 reaches a mapper's register
; Stuck: A write below $8000 reaches a mapper's register, or stops the emulator
; Milestone: mappers
; Needs: cnrom/chr memory/unmapped
; Rules: nes.mapper.cnrom nes.bus.map
; Source: NESdev wiki, "CNROM"

DEF INES_MAPPER EQU 3
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/low-writes.inc"

Main:
    store LATCH, 1
    low_writes 2
    expect_chr $0000, 1, "on CNROM, after writes of 2 to $4020-$7FFF,"
    first_chr_bank
    jmp Done

    prg_banks 2, 16
    chr_banks 4, 8
