; The stack can be in high RAM
; Wrong: PUSH or POP does not work with the stack in high RAM
; Milestone: memory
; Needs: memory/high-ram
; Rules: bus.map cpu.stack.order
; Source: Pan Docs, "Memory Map"

INCLUDE "include/check.inc"

Main:
    ld sp, $FFFE
    ld bc, $1234
    push bc
    ldh a, [$FFFD]
    expect $12, "$FFFD after a PUSH of $1234 with SP = $FFFE"
    put $FFFC, $56
    pop de
    expect_word de, $1256, "the word popped from $FFFC"
    jp Done
