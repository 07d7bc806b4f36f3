; On CNROM too, 16 KiB of PRG ROM appears twice
; Wrong: On CNROM, 16 KiB of PRG ROM does not appear twice
; Stuck: CNROM does not run with 16 KiB of PRG ROM
; Milestone: mappers
; Needs: cnrom/present cartridge/prg-16k
; Rules: nes.mapper.cnrom
; Source: NESdev wiki, "CNROM"

DEF INES_MAPPER EQU 3
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    expect_prg $8000, 0, "of two of 8 KiB"
    expect_prg $A000, 1, "of two of 8 KiB"
    jmp Done

    prg_banks 2, 8
    chr_banks 4, 8
