; Only the fifth write changes a register, and only its address counts
; Wrong: The MMC1 does not wait for the fifth write, and take the register from that write's address
; Milestone: mappers
; Needs: mmc1/prg
; Rules: nes.mapper.mmc1
; Source: NESdev wiki, "MMC1"

DEF INES_MAPPER EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %01100
    send $E000, 2
    store $E000, 1, 0, 0, 0
    expect_prg $8000, 2, "after four bits of another number"
    store $E000, 0
    store $A000, 1, 0, 1, 0
    store $FFE1, 0
    expect_prg $8000, 5, "after four bits of 5 to $A000 and the last to $FFE1"
    jmp Done

    prg_banks 8, 16
    chr_banks 8, 4
