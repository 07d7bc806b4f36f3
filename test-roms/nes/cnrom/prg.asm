; CNROM's PRG ROM does not switch
; Wrong: CNROM's 32 KiB of PRG ROM is not fixed
; Milestone: mappers
; Needs: cnrom/present
; Rules: nes.mapper.cnrom
; Source: NESdev wiki, "CNROM"

DEF INES_MAPPER EQU 3
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store LATCH, 1
    expect_prg $8000, 0, "after writing 1"
    expect_prg $C000, 1, "after writing 1"
    jmp Done

    prg_banks 2, 16
    chr_banks 4, 8
