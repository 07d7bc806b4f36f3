; Reading tile $FD or $FE switches that pattern table
; Wrong: A read of $0FD8, $0FE8, $1FD8 or $1FE8 does not switch just that pattern table of the MMC2
; Milestone: quirks
; Priority: high
; Needs: mmc2/chr ppu/read-increment
; Rules: nes.mapper.mmc2
; Source: NESdev wiki, "MMC2"

DEF INES_MAPPER EQU 9
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $B000, 1
    store $C000, 2
    store $D000, 3
    store $E000, 5
    seek $1FE8
    lda PPUDATA
    seek $0FD8
    lda PPUDATA
    expect_chr $0000, 1, "after reading $0FD8"
    expect_chr $1000, 5, "after the same"
    seek $1FDB
    lda PPUDATA
    expect_chr $0000, 1, "after reading $1FDB"
    expect_chr $1000, 3, "after the same"
    seek $0FE8
    lda PPUDATA
    expect_chr $0000, 2, "after reading $0FE8"
    expect_chr $1000, 3, "after the same"
    seek $1FEF
    lda PPUDATA
    expect_chr $0000, 2, "after reading $1FEF"
    expect_chr $1000, 5, "after the same"
    first_chr_bank
    jmp Done

    prg_banks 8, 8
    chr_banks 8, 4
