; In an NES 2.0 header, byte 7 is part of the mapper's number whatever follows it
; Wrong: The top half of byte 7 of an NES 2.0 header is left out of the mapper's number, as if bytes 8-15 were junk
; Milestone: mappers
; Needs: cartridge/nes2 gxrom/prg
; Rules: nes.cartridge.header
; Source: NESdev wiki, "NES 2.0"

DEF INES_MAPPER EQU 66
DEF INES_BYTE_7 EQU $48
DEF INES_BYTE_15 EQU 1 ; standard controllers
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    store LATCH, $10
    expect_prg $8000, 1, "after writing $10 on mapper 66"
    store LATCH, $20
    expect_prg $8000, 2, "after writing $20"
    jmp Done

    prg_banks 4, 32
    chr_banks 4, 8
