; GxROM latches the AND of the value written and the ROM there
; Wrong: GxROM has no bus conflict: it should latch the AND of the value and the ROM's byte
; Milestone: quirks
; Needs: gxrom/prg
; Rules: nes.mapper.bus-conflict
; Source: NESdev wiki, "Bus conflict"

DEF INES_MAPPER EQU 66
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store Byte, $30
    expect_prg $8000, 1, "after writing $30 over a $10 in ROM"
    jmp Done

Byte:
    db $10

    prg_banks 4, 32
    chr_banks 4, 8
