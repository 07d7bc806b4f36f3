; Writes to RAM do not reach the MMC1's shift register, nor switches its RAM
; Wrong: A write to $6000 reaches the MMC1's shift register, or a switch changes its RAM
; Milestone: mappers
; Needs: mmc1/ram mmc1/prg
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
DEF INES_BATTERY EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %01100
    send $E000, 0
    store $6000, $11, $11
    send $E000, 2
    expect_prg $8000, 2, "after two writes to $6000 and sending 2"
    lda $6000
    expect $11, "$6000 afterwards"
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
