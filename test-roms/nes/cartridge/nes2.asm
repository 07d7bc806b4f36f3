; A file with an NES 2.0 header runs like any other
; Wrong: A file with an NES 2.0 header is laid out wrongly
; Stuck: A file with an NES 2.0 header (bits 2-3 of byte 7 are binary 10) does not run
; Milestone: mappers
; Needs: cartridge/prg-32k cartridge/chr-rom
; Rules: nes.cartridge.header
; Source: NESdev wiki, "NES 2.0"

DEF INES_BYTE_7 EQU $08
DEF INES_BYTE_15 EQU 1 ; standard controllers
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    expect_prg $8000, 0, "of two of 16 KiB"
    expect_prg $C000, 1, "of two of 16 KiB"
    expect_chr $1000, 1, "of two of 4 KiB"
    jmp Done

    prg_banks 2, 16
    chr_banks 2, 4
