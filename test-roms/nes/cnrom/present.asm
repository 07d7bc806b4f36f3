; Mapper 3, CNROM, switches banks
; Wrong: Mapper 3 (CNROM) is missing, or switches nothing
; Stuck: Mapper 3 (CNROM) is missing, or switching its banks stops the emulator
; Milestone: mappers
; Needs: cartridge/prg-32k cartridge/chr-rom
; Rules: nes.mapper.cnrom
; Source: NESdev wiki, "CNROM"

DEF INES_MAPPER EQU 3
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store LATCH, 0
    note_banks
    store LATCH, 3
    expect_switched "writes of 0 and 3 on mapper 3"
    first_chr_bank
    jmp Done

    prg_banks 2, 16
    chr_banks 4, 8
