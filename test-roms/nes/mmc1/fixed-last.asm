; In mode 3 the last bank is at $C000
; Wrong: In mode 3, the MMC1 does not keep its last bank at $C000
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
    send $8000, %01100
    send $E000, 2
    expect_prg $C000, 7, "of eight"
    expect_prg $E000, 7, "of eight"
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
