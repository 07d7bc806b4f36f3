; Mapper 9, MMC2, switches banks
; Wrong: A mapper that few games use is missing, or switches nothing
; Stuck: A mapper that few games use is missing, or switches nothing
; Milestone: mappers
; Rare: mapper 9 (MMC2)
; Needs: cartridge/prg-32k
; Rules: nes.mapper.mmc2
; Source: NESdev wiki, "MMC2"

DEF INES_MAPPER EQU 9
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $A000, 0
    note_banks
    store $A000, 3
    expect_switched "writing 0 and 3 to $A000 on mapper 9"
    first_chr_bank
    jmp Done

    prg_banks 8, 8
    chr_banks 8, 4
