; $B000 and $C000 pick CHR at $0000, and $D000 and $E000 at $1000
; Wrong: The MMC2's $B000 to $E000 do not pick 4 KiB banks of CHR
; Milestone: mappers
; Needs: mmc2/present cartridge/chr-rom
; Rules: nes.mapper.mmc2
; Source: NESdev wiki, "MMC2"

DEF INES_MAPPER EQU 9
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $B000, 21
    store $C000, 21
    store $D000, 10
    store $E000, 10
    expect_chr $0000, 21, "with 21 in both its registers"
    expect_chr $0C00, 21, "with the same"
    expect_chr $1000, 10, "with 10 in both its registers"
    expect_chr $1C00, 10, "with the same"
    first_chr_bank
    jmp Done

    prg_banks 8, 8
    chr_banks 32, 4
