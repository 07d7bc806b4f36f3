; 16 KiB of PRG ROM appears at both $8000 and $C000
; Wrong: 16 KiB of PRG ROM does not appear at $8000 as well as $C000
; Stuck: 16 KiB of PRG ROM does not appear at $8000 as well as $C000
; Milestone: memory
; Needs: instructions/*
; Rules: nes.mapper.nrom
; Source: NESdev wiki, "NROM"

INCLUDE "include/check.inc"

Main:
    lda $8000
    expect $12, "$8000"
    lda $BFF0
    expect $34, "$BFF0"
    jmp Done

SECTION "First", PRG[$C000]
    db $12
SECTION "Last", PRG[$FFF0]
    db $34
