; $8000 keeps its selection, of which bits 3 to 5 are no part
; Wrong: The MMC3 does not keep the low three bits of $8000 for later writes to $8001
; Milestone: mappers
; Needs: mmc3/prg
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    set_bank 6, 1
    store $8001, 2
    expect_prg $8000, 2, "after a second write to $8001"
    set_bank $3E, 3
    expect_prg $8000, 3, "after selecting $3E"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
