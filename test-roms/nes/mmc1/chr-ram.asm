; With no CHR ROM, the MMC1 has 8 KiB of CHR RAM
; Wrong: The MMC1 does not have 8 KiB of CHR RAM when there is no CHR ROM
; Stuck: The MMC1 does not run with CHR RAM
; Milestone: mappers
; Needs: mmc1/present cartridge/chr-ram
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %01100
    send $A000, 0
    mark_ppu $0400, $12
    mark_ppu $1400, $34
    send $E000, 1
    send $A000, 0
    expect_ppu $0400, $12, "afterwards"
    expect_ppu $1400, $34, "afterwards"
    jmp Done

    prg_banks 8, 16
