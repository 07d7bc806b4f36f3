; Mapper 34, BNROM, switches banks
; Wrong: A mapper that few games use is missing, or switches nothing
; Stuck: A mapper that few games use is missing, or switches nothing
; Milestone: mappers
; Rare: mapper 34 (BNROM)
; Needs: cartridge/prg-32k cartridge/chr-ram
; Rules: nes.mapper.bnrom
; Source: NESdev wiki, "INES Mapper 034"

DEF INES_MAPPER EQU 34
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store LATCH, 0
    note_banks
    store LATCH, 3
    expect_switched "writes of 0 and 3 on mapper 34"
    jmp Done

    prg_banks 4, 32
