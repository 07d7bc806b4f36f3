; PRG ROM is there to the first and last byte of each 16 KiB
; Wrong: The first or last byte of 16 KiB of PRG ROM is wrong
; Stuck: A read of $8000, $BFFF, $C000 or $FFFF stops the emulator
; Milestone: memory
; Needs: cartridge/prg-32k
; Rules: nes.mapper.nrom
; Source: NESdev wiki, "NROM"

DEF IRQ_VECTOR EQU $4400
INCLUDE "include/check.inc"

Main:
    lda $8000
    expect $11, "$8000"
    lda $BFFF
    expect $22, "$BFFF"
    lda $C000
    expect $33, "$C000"
    lda $FFFF
    expect HIGH(IRQ_VECTOR), "$FFFF"
    jmp Done

SECTION "First", PRGX[$8000], BANK[0]
    db $11
SECTION "Last of the first half", PRGX[$BFFF], BANK[0]
    db $22
SECTION "First of the second half", PRG[$C000]
    db $33
