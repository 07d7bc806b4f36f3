; A cartridge with no mapper fills $0000-$7FFF
; Wrong: A 32 KiB cartridge with no mapper does not appear whole at $0000-$7FFF
; Milestone: memory
; Rules: cartridge.rom-only
; Source: Pan Docs, "No MBC"

INCLUDE "include/check.inc"

Main:
    ld a, [$3FFF]
    expect HIGH($3FFF), "$3FFF"
    ld a, [$4000]
    expect HIGH($4000), "$4000"
    ld a, [$5FFF]
    expect HIGH($5FFF), "$5FFF"
    ld a, [$6000]
    expect HIGH($6000), "$6000"
    ld a, [$7FFF]
    expect HIGH($7FFF), "$7FFF"
    jp Done

SECTION "End of bank 0", ROM0[$3FFF]
    db HIGH(@)

SECTION "At $4000", ROMX[$4000], BANK[1]
    db HIGH(@)

SECTION "At $5FFF", ROMX[$5FFF], BANK[1]
    db HIGH(@)

SECTION "At $6000", ROMX[$6000], BANK[1]
    db HIGH(@)

SECTION "At $7FFF", ROMX[$7FFF], BANK[1]
    db HIGH(@)
