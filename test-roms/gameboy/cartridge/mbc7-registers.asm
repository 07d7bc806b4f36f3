; MBC7's registers are chosen by bits 4 to 7 of an address in $A000-$AFFF
; Wrong: MBC7's registers do not answer by bits 4 to 7 of an address in $A000-$AFFF
; Milestone: quirks
; Needs: cartridge/mbc7-switch
; Rules: mbc7.registers
; Source: Pan Docs, "MBC7"

INCLUDE "include/mbc7.inc"

Main:
    enable_registers
    ld a, [rALWAYS_0]
    expect $00, "$A060"
    ld a, [$AF6F]
    expect $00, "$AF6F"
    FOR ADDRESS, $A090, $A100, $30
        ld a, [ADDRESS]
        expect $FF, "{ADDRESS}"
    ENDR
    ld a, [$A070]
    expect $FF, "$A070"
    jp Done
