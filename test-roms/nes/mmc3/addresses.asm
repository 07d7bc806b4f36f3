; The MMC3's registers repeat, even and odd, through each 8 KiB
; Wrong: The MMC3's registers do not repeat, even and odd, through each 8 KiB
; Milestone: mappers
; Needs: mmc3/prg
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    set_bank 6, 0
    set_bank 7, 0
    store $9FFE, 6
    store $9FFF, 3
    expect_prg $8000, 3, "after writing 6 to $9FFE and 3 to $9FFF"
    store $8002, 7
    store $8003, 4
    expect_prg $A000, 4, "after writing 7 to $8002 and 4 to $8003"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
