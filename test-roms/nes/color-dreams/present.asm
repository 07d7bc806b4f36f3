; Mapper 11, Color Dreams, switches banks
; Wrong: A mapper that few games use is missing, or switches nothing
; Stuck: A mapper that few games use is missing, or switches nothing
; Milestone: mappers
; Rare: mapper 11 (Color Dreams)
; Needs: cartridge/prg-32k
; Rules: nes.mapper.color-dreams
; Source: NESdev wiki, "Color Dreams"

DEF INES_MAPPER EQU 11
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store LATCH, $00
    note_banks
    store LATCH, $33
    expect_switched "writes of $00 and $33 on mapper 11"
    first_chr_bank
    jmp Done

    prg_banks 4, 32
    chr_banks 4, 8
