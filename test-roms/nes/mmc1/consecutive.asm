; The MMC1 ignores the second write of a read-modify-write instruction
; Wrong: The MMC1 does not take just the first write of a read-modify-write instruction
; Milestone: quirks
; Priority: high
; Needs: mmc1/prg cpu/double-write
; Rules: nes.mapper.mmc1-consecutive
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %01100
    inc One
    store $E000, 0, 1, 0, 0
    expect_prg $8000, 5, "after `INC` of a 1 in ROM and four more bits of 5"
    jmp Done

One:
    db 1

    prg_banks 8, 16
    chr_banks 8, 4
