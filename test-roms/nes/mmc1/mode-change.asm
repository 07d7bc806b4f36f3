; A change of mode applies to the bank already chosen
; Wrong: A change of the MMC1's PRG mode does not apply until the bank is sent again
; Milestone: mappers
; Needs: mmc1/fixed-first mmc1/fixed-last
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %01100
    send $E000, 5
    send $8000, %01000
    expect_prg $8000, 0, "after going from mode 3 to mode 2"
    expect_prg $C000, 5, "after the same"
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
