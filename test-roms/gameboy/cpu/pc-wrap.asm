; PC wraps between $FFFF and $0000
; Wrong: PC is not wrapped to 16 bits
; Stuck: Running through $FFFF to $0000 stops the emulator, as it does when PC is not wrapped to 16 bits
; Milestone: cpu
; Needs: memory/run-high-ram interrupts/ie-register memory/low-rom
; Rules: cpu.address-wrap
; Source: Pan Docs, "CPU registers and flags"

INCLUDE "include/check.inc"

Main:
    ; IE holds 0, which is a NOP.
    put $FFFE, $04 ; INC B
    ld b, 0
    ld hl, .forwards
    jp $FFFE
.forwards
    ld a, b
    expect_count 2, "the number of INC B instructions run at $FFFE and $0000"
    put $FFF0, $E9 ; JP HL
    ld hl, .backwards
    jp JumpBack
.backwards
    ld a, b
    expect_count 3, "B after a JR from $0003 back to $FFF0"
    jp Done

SECTION "First bytes", ROM0[$0000]
    inc b
    jp hl

JumpBack:
    inc b
    db $18, LOW($FFF0 - (@ + 1)) ; JR
