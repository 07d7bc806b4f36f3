; A write below $8000 does not reach Color Dreams
; Wrong: A write below $8000 reaches a mapper's register
; Stuck: A write below $8000 reaches a mapper's register, or stops the emulator
; Milestone: mappers
; Needs: color-dreams/prg memory/unmapped
; Rules: nes.mapper.color-dreams nes.bus.map
; Source: NESdev wiki, "Color Dreams"

DEF INES_MAPPER EQU 11
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/low-writes.inc"

Main:
    store LATCH, $11
    low_writes $22
    expect_prg $8000, 1, "on Color Dreams, after writes of $22 to $4020-$7FFF,"
    first_chr_bank
    jmp Done

    prg_banks 4, 32
    chr_banks 4, 8
