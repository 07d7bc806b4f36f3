; UxROM latches the AND of the value and the ROM there, if its header has submapper 2
; Wrong: UxROM has no bus conflict though its NES 2.0 header asks for one, with submapper 2
; Milestone: quirks
; Needs: uxrom/prg cartridge/nes2
; Rules: nes.mapper.bus-conflict
; Source: NESdev wiki, "NES 2.0 submappers" and "Bus conflict"

DEF INES_MAPPER EQU 2
DEF INES_BYTE_7 EQU $08
DEF INES_BYTE_8 EQU $20
DEF INES_BYTE_11 EQU $07 ; 8 KiB of CHR RAM
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    store Byte, 3
    expect_prg $8000, 1, "after writing 3 over a 1 in ROM"
    jmp Done

Byte:
    db 1

    prg_banks 8, 16
