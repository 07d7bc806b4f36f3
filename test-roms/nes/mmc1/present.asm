; Mapper 1, MMC1, switches banks
; Wrong: Mapper 1 (MMC1) is missing, or switches nothing
; Stuck: Mapper 1 (MMC1) is missing, or switching its banks stops the emulator
; Milestone: mappers
; Needs: cartridge/prg-32k
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %01100
    send $E000, 0
    send $A000, 0
    note_banks
    send $E000, 6
    send $A000, 6
    expect_switched "loading 0 and then 6 into the PRG and CHR registers on mapper 1"
    first_chr_bank
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
