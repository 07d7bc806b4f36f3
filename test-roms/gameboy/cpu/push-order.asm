; PUSH, CALL and RST write the high byte first
; Wrong: PUSH, CALL or RST writes the low byte before the high byte
; Milestone: timing
; Needs: cartridge/mbc1-rom-register cartridge/mbc1-top-bits cpu/restart
; Rules: cpu.stack.order
; Source: gb-ctr, "PUSH rr", "CALL nn" and "RST n"

DEF CARTRIDGE_TYPE EQU $01
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

; With the stack on the mapper's bank register, the byte written last chooses the bank. No timing is involved.
Main:
    ld bc, $0203
    ld sp, rROM_BANK + 2
    push bc
    ld a, [BANK_MARK]
    expect $03, "the last byte written by a PUSH of $0203"
    ld sp, rROM_BANK + 2
    jp Caller

Called:
    ld a, [BANK_MARK]
    expect $02, "the last byte written by a CALL returning to $0302"
    ld sp, rROM_BANK + 2
    jp Restarter

Restarted:
    ld a, [BANK_MARK]
    expect $01, "the last byte written by an RST returning to $2201"
    jp Done

SECTION "CALL", ROM0[$0302 - 3]
Caller:
    call Called

SECTION "RST", ROM0[$2201 - 1]
Restarter:
    rst $08

SECTION "RST target", ROM0[$08]
    jp Restarted
