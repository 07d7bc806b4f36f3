; Mapper 2, UxROM, switches banks
; Wrong: Mapper 2 (UxROM) is missing, or switches nothing
; Stuck: Mapper 2 (UxROM) is missing, or switching its banks stops the emulator
; Milestone: mappers
; Needs: cartridge/prg-32k cartridge/chr-ram
; Rules: nes.mapper.uxrom
; Source: NESdev wiki, "UxROM"

DEF INES_MAPPER EQU 2
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store LATCH, 0
    note_banks
    store LATCH, 5
    expect_switched "writes of 0 and 5 on mapper 2"
    jmp Done

    prg_banks 8, 16
