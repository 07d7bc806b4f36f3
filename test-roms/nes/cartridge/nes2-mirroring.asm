; Bit 0 of byte 6 chooses the mirroring in an NES 2.0 header too
; Wrong: Bit 0 of byte 6 is not read from an NES 2.0 header
; Milestone: mappers
; Needs: cartridge/nes2 cartridge/vertical
; Rules: nes.cartridge.header nes.cartridge.mirroring
; Source: NESdev wiki, "NES 2.0"

DEF INES_VERTICAL EQU 1
DEF INES_BYTE_7 EQU $08
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    expect_vertical "with that bit set"
    jmp Done
