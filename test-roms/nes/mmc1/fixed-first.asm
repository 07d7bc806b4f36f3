; In mode 2 the first bank is at $8000, and $C000 switches
; Wrong: In mode 2, the MMC1 does not fix its first bank at $8000 and switch $C000
; Milestone: mappers
; Needs: mmc1/prg
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %01000
    send $E000, 5
    expect_prg $8000, 0, "after sending 5"
    expect_prg $C000, 5, "after sending 5"
    expect_prg $E000, 5, "after sending 5"
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
