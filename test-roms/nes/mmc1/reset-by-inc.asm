; INC of $FF in ROM resets the MMC1
; Wrong: `INC` of an $FF in ROM, by which some games reset the MMC1, does not just empty its shift register
; Milestone: quirks
; Priority: high
; Needs: mmc1/reset mmc1/consecutive
; Rules: nes.mapper.mmc1-consecutive
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %01100
    store $E000, 1, 1
    inc LATCH
    send $E000, 2
    expect_prg $8000, 2, "after two bits, that `INC`, and a whole 2"
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
