; With four nametables, $A000 does nothing
; Wrong: Bit 3 of header byte 6 does not give four separate nametables
; Milestone: quirks
; Priority: high
; Needs: mmc3/mirroring
; Rules: nes.cartridge.mirroring
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
DEF INES_FOUR_SCREEN EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $A000, 1
    expect_nametables $2400, $2800, $2C00, "on an MMC3, after writing 1 to $A000,"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
