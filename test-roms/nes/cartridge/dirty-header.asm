; Text in bytes 7-15 of an old header is ignored
; Wrong: Text in bytes 7-15 of an old header, such as "DiskDude!", is taken for part of the mapper's number
; Stuck: An old file with text such as "DiskDude!" in bytes 7-15 of its header does not run
; Milestone: quirks
; Needs: uxrom/prg
; Rules: nes.cartridge.header
; Source: NESdev wiki, "INES"

DEF INES_MAPPER EQU 2
DEF CHR_RAM EQU 1
FOR PLACE, 7, 16
    DEF INES_BYTE_{d:PLACE} EQU STRBYTE("DiskDude!", PLACE - 7)
ENDR
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    store LATCH, 1
    expect_prg $8000, 1, "after writing 1 on mapper 2"
    store LATCH, 2
    expect_prg $8000, 2, "after writing 2"
    jmp Done

    prg_banks 8, 16
