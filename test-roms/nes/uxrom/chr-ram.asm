; UxROM has CHR RAM, which switching leaves alone
; Wrong: UxROM has no CHR RAM, or loses it on a switch
; Stuck: UxROM does not run with CHR RAM
; Milestone: mappers
; Needs: uxrom/present
; Rules: nes.mapper.uxrom
; Source: NESdev wiki, "UxROM"

DEF INES_MAPPER EQU 2
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    mark_ppu $0400, $12
    mark_ppu $1400, $34
    store LATCH, 1
    expect_ppu $0400, $12, "after a switch"
    expect_ppu $1400, $34, "after a switch"
    jmp Done

    prg_banks 8, 16
