; With four nametables, $A000 does nothing
; Wrong: The MMC3's $A000 overrides the four nametables of the header
; Milestone: quirks
; Needs: mmc3/mirroring cartridge/four-screen
; Rules: nes.cartridge.mirroring
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
DEF INES_FOUR_SCREEN EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $A000, 1
    expect_nametables $2400, $2800, $2C00, "after writing 1"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
