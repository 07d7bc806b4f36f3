; SP wraps between $FFFF and $0000
; Wrong: SP is not wrapped to 16 bits
; Stuck: Moving SP between $FFFF and $0000 stops the emulator, as it does when SP is not wrapped to 16 bits
; Milestone: cpu
; Needs: cpu/step-sp interrupts/ie-register memory/low-rom
; Rules: cpu.address-wrap
; Source: Pan Docs, "CPU registers and flags"

INCLUDE "include/check.inc"
INCLUDE "include/stack.inc"

Main:
    ld sp, $0000
    ld bc, $0012
    push bc
    ldh a, [$FFFE]
    expect $12, "the byte at $FFFE after a PUSH of $0012 with SP = $0000"
    ld sp, $FFFE
    pop bc
    pop bc
    expect_word bc, $A1B2, "the second POP from SP = $FFFE, which reads $0000"
    ld sp, $FFFF
    inc sp
    pop bc
    expect_word bc, $A1B2, "POP after INC SP from $FFFF"
    ld sp, $0000
    dec sp
    expect_sp $FFFF, "DEC SP from $0000"
    jp Done

SECTION "First word", ROM0[$0000]
    dw $A1B2
