; [HL+] and [HL-] wrap HL between $FFFF and $0000
; Wrong: [HL+] or [HL-] does not wrap HL to 16 bits
; Stuck: Stepping HL between $FFFF and $0000 stops the emulator, as it does when HL is not wrapped to 16 bits
; Milestone: cpu
; Needs: interrupts/ie-register memory/low-rom
; Rules: cpu.load
; Source: gb-ctr, "LD A, (HL+)" and "LD A, (HL-)"

INCLUDE "include/check.inc"

Main:
    ld hl, $FFFF
    ld a, [hl+]
    expect_word hl, $0000, "HL after LD A,[HL+] from $FFFF"
    ld hl, $0000
    ld a, [hl-]
    expect_word hl, $FFFF, "HL after LD A,[HL-] from $0000"
    jp Done
