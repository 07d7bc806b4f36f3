; Code runs from the bank that is in place
; Wrong: After a bank switch, the CPU still runs code from the old bank
; Milestone: mappers
; Needs: uxrom/prg
; Rules: nes.mapper.uxrom
; Source: NESdev wiki, "UxROM"

DEF INES_MAPPER EQU 2
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store LATCH, 0
    jsr $8100
    expect $11, "A after calling $8100 in bank 0"
    store LATCH, 1
    jsr $8100
    expect $22, "A after calling $8100 in bank 1"
    jmp Done

SECTION "In bank 0", PRGX[$8100], BANK[0]
    lda #$11
    rts
SECTION "In bank 1", PRGX[$8100], BANK[1]
    lda #$22
    rts

    prg_banks 4, 16
