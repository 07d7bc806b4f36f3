; Bit 3 of byte 6 gives four nametables in an NES 2.0 header too
; Wrong: Bit 3 of byte 6 is not read from an NES 2.0 header
; Milestone: quirks
; Needs: cartridge/nes2 mmc3/four-screen
; Rules: nes.cartridge.header nes.cartridge.mirroring
; Source: NESdev wiki, "NES 2.0"

DEF INES_MAPPER EQU 4
DEF INES_FOUR_SCREEN EQU 1
DEF INES_BYTE_7 EQU $08
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $A000, 1
    expect_nametables $2400, $2800, $2C00, "on an MMC3"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
