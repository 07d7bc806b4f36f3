; MBC7's registers need $0A at $0000 and $40 at $4000
; Wrong: MBC7's registers do not read $FF when either of its two enables is off
; Milestone: quirks
; Needs: cartridge/mbc7-registers
; Rules: mbc7.registers
; Source: Pan Docs, "MBC7"

INCLUDE "include/mbc7.inc"

Main:
    enable_registers
    store rSECOND_ENABLE + $1FFF, 0
    ld a, [rALWAYS_0]
    expect $FF, "$A060 after writing 0 to $5FFF"
    enable_registers
    store rRAM_ENABLE + $1FFF, 0
    ld a, [rALWAYS_0]
    expect $FF, "$A060 after writing 0 to $1FFF"
    enable_registers
    ld a, [rALWAYS_0]
    expect $00, "$A060 once both are on again"
    jp Done
