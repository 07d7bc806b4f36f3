; Mapper 4, MMC3, switches banks
; Wrong: Mapper 4 (MMC3) is missing, or switches nothing
; Stuck: Mapper 4 (MMC3) is missing, or switching its banks stops the emulator
; Milestone: mappers
; Needs: cartridge/prg-32k
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    set_bank 6, 0
    set_bank 0, 0
    note_banks
    set_bank 6, 3
    set_bank 0, 2
    expect_switched "changing registers 6 and 0 on mapper 4"
    first_chr_bank
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
