; With no CHR ROM, the MMC3 switches 8 KiB of CHR RAM
; Wrong: The MMC3 does not switch CHR RAM when there is no CHR ROM
; Stuck: The MMC3 does not run with CHR RAM
; Milestone: quirks
; Priority: high
; Needs: mmc3/present cartridge/chr-ram
; Rules: nes.mapper.mmc3
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    set_bank 0, 0
    set_bank 2, 4
    set_bank 3, 5
    mark_ppu $1000, $12
    mark_ppu $1400, $34
    expect_ppu $1000, $12, "afterwards"
    set_bank 2, 5
    expect_ppu $1000, $34, "once it is the bank that was at $1400"
    jmp Done

    prg_banks 8, 8
