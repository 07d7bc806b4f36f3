; 32 KiB of PRG ROM fills $8000-$FFFF
; Wrong: 32 KiB of PRG ROM does not fill $8000-$FFFF
; Stuck: A cartridge with 32 KiB of PRG ROM does not start
; Milestone: memory
; Needs: instructions/*
; Rules: nes.mapper.nrom
; Source: NESdev wiki, "NROM"

INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    expect_prg $8000, 0, "of four of 8 KiB"
    expect_prg $A000, 1, "of four of 8 KiB"
    expect_prg $C000, 2, "of four of 8 KiB"
    expect_prg $E000, 3, "of four of 8 KiB"
    jmp Done

    prg_banks 4, 8
