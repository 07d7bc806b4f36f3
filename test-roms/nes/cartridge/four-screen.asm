; Bit 3 of header byte 6 gives four nametables
; Wrong: Bit 3 of header byte 6 does not give four separate nametables
; Stuck: A cartridge with four nametables stops the emulator
; Milestone: quirks
; Needs: cartridge/vertical cartridge/horizontal
; Rules: nes.cartridge.mirroring
; Source: NESdev wiki, "Mirroring" and "INES"

DEF INES_FOUR_SCREEN EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    expect_nametables $2400, $2800, $2C00, "with no mapper"
    jmp Done
