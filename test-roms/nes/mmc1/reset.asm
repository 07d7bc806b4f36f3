; A write with bit 7 set empties the shift register
; Wrong: A write with bit 7 set does not empty the MMC1's shift register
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
    store $E000, 1, 1, $80
    send $E000, 4
    expect_prg $8000, 4, "after two bits, $80 and a whole 4"
    store $E000, 1
    store $A000, $FF
    send $E000, 2
    expect_prg $8000, 2, "after one bit, $FF and a whole 2"
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
