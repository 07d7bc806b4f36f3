; Each byte of a word goes to the memory at its own address
; Wrong: A word or an instruction that lies across two areas of memory is read wrongly
; Milestone: memory
; Needs: memory/rom memory/work-ram
; Rules: bus.map
; Source: Pan Docs, "Memory Map"

INCLUDE "include/check.inc"

Main:
    store $CFFF, $78
    store $D000, $9A
    ld sp, $CFFF
    pop bc
    expect_word bc, $9A78, "the word at $CFFF"
    jp Across

Back:
    expect_word bc, $ABCD, "the operand of LD BC,nn at $3FFE"
    jp Done

SECTION "End of bank 0", ROM0[$3FFE]
Across:
    db $01, $CD ; LD BC,nn

SECTION "Start of bank 1", ROMX[$4000], BANK[1]
    db $AB
    jp Back
