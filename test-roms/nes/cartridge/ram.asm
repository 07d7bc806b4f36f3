; A cartridge has RAM at $6000
; Wrong: There is no RAM at $6000, or less than 8 KiB
; Stuck: There is no RAM at $6000, or less than 8 KiB
; Milestone: mappers
; Needs: instructions/*
; Rules: nes.cartridge.battery
; Source: NESdev wiki, "NROM" and "INES"

DEF INES_BATTERY EQU 1
INCLUDE "include/check.inc"

Main:
    store $6000, $11
    lda $6000
    expect $11, "with no mapper, as in most test ROMs, $6000 after $11 was written to it"
    jmp Done
