; With no mapper, a write to ROM does nothing
; Wrong: With no mapper, a write below $8000 changes what ROM reads
; Stuck: With no mapper, a write below $8000 stops the emulator
; Milestone: memory
; Needs: memory/rom
; Rules: cartridge.rom-only
; Source: Pan Docs, "No MBC"

INCLUDE "include/check.inc"

Main:
    store $0000, 1
    ld a, [$0000]
    expect HIGH($0000) + $80, "$0000 after writing 1 there"
    store $2000, 1
    ld a, [$2000]
    expect HIGH($2000) + $80, "$2000 after writing 1 there"
    store $4000, 1
    ld a, [$4000]
    expect HIGH($4000) + $80, "$4000 after writing 1 there"
    store $7FFF, 1
    ld a, [$7FFF]
    expect HIGH($7FFF) + $80, "$7FFF after writing 1 there"
    FOR BANK_NUMBER, 0, 3, 2
        store $2000, BANK_NUMBER
        ld a, [$4000]
        expect $C0, "$4000 after writing {d:BANK_NUMBER} to $2000"
    ENDR
    jp Done

SECTION "At $0000", ROM0[$0000]
    db HIGH(@) + $80

SECTION "At $2000", ROM0[$2000]
    db HIGH(@) + $80

SECTION "At $4000", ROMX[$4000], BANK[1]
    db HIGH(@) + $80

SECTION "At $7FFF", ROMX[$7FFF], BANK[1]
    db HIGH(@) + $80
