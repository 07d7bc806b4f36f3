; After the boot ROM, the cartridge is at $0000-$00FF too
; Wrong: $0000-$00FF does not read the cartridge; the boot ROM may still be mapped
; Milestone: memory
; Rules: boot.rom-unmap bus.map
; Source: Pan Docs, "Power-Up Sequence"

INCLUDE "include/check.inc"

Main:
    ld a, [$0000]
    expect $A1, "$0000"
    ld a, [$00FF]
    expect $B2, "$00FF"
    jp Done

SECTION "First byte", ROM0[$0000]
    db $A1

SECTION "Last byte", ROM0[$00FF]
    db $B2
