; Only bit 0 of each write is shifted in
; Wrong: The MMC1 takes more than bit 0 of a write, as games that shift A right notice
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
    store $E000, $7E, $7F, $7F, $7E, $7E
    expect_prg $8000, 6, "after writing $7E, $7F, $7F, $7E, $7E"
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
