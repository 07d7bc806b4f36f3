; Code in RAM runs as it was last written
; Wrong: Code in RAM runs as it was before it was rewritten
; Milestone: cpu
; Needs: memory/run-work-ram
; Rules: bus.map
; Source: Pan Docs, "Memory Map"

INCLUDE "include/check.inc"

Main:
    store $C000, $3E ; LD A,n
    store $C002, $C9 ; RET
    FOR VALUE, $11, $34, $11
        store $C001, VALUE
        call $C000
        expect VALUE, "A after its operand became {VALUE}"
    ENDR
    jp Done
