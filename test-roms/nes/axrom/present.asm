; Mapper 7, AxROM, switches banks
; Wrong: Mapper 7 (AxROM) is missing, or switches nothing
; Stuck: Mapper 7 (AxROM) is missing, or switching its banks stops the emulator
; Milestone: mappers
; Needs: cartridge/prg-32k cartridge/chr-ram
; Rules: nes.mapper.axrom
; Source: NESdev wiki, "AxROM"

DEF INES_MAPPER EQU 7
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store LATCH, 0
    note_banks
    store LATCH, 3
    expect_switched "writes of 0 and 3 on mapper 7"
    jmp Done

    prg_banks 4, 32
