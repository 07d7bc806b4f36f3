; With 512 KiB, bit 4 of the CHR register picks the half
; Wrong: With 512 KiB of PRG ROM, bit 4 of the MMC1's CHR register does not pick the half
; Milestone: quirks
; Priority: high
; Needs: mmc1/prg-large
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %01100
    send $E000, 2
    send $A000, $10
    expect_prg $8000, 18, "with that bit set"
    expect_prg $C000, 31, "with that bit set"
    send $A000, 0
    expect_prg $8000, 2, "with it clear"
    expect_prg $C000, 15, "with it clear"
    jmp Done

    prg_banks 32, 16
