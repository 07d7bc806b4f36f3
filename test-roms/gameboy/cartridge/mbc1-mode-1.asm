; In mode 1, MBC1's upper bits choose the bank at $0000 as well as that at $4000
; Wrong: In mode 1, MBC1's upper bits do not choose the bank at $0000 as well as that at $4000
; Milestone: quirks
; Needs: cartridge/mbc1-upper-bits memory/run-work-ram
; Rules: mbc1.mode
; Source: Pan Docs, "MBC1"

DEF CARTRIDGE_TYPE EQU $01
DEF ROM_BANKS EQU 128
DEF MARKED_BANKS EQUS "2, $40, $42"
INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/banks.inc"

Main:
    copy $C000, Look, Look.end - Look
    store rROM_BANK, 2
    call $C000
    ld a, b
    expect_count $40, "the bank at $0000"
    ld a, c
    expect_count $42, "the bank at $4000"
    jp Done

; This runs from work RAM, as bank 0 goes away.
Look:
    store rRAM_BANK, 2
    store rBANK_MODE, 1
    ld a, [BANK_MARK - $4000]
    ld b, a
    ld a, [BANK_MARK]
    ld c, a
    store rBANK_MODE, 0
    ld [rRAM_BANK], a
    ret
.end
