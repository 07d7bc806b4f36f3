; An NES 2.0 header gives the sizes of RAM as shift counts
; Wrong: The RAM that bytes 10 and 11 of an NES 2.0 header ask for (64 bytes, shifted left by each half of the byte) is not all there
; Stuck: The RAM that bytes 10 and 11 of an NES 2.0 header ask for (64 bytes, shifted left by each half of the byte) is not all there
; Milestone: mappers
; Needs: cartridge/nes2 cartridge/chr-ram mmc1/ram mmc1/chr-ram
; Rules: nes.cartridge.header
; Source: NESdev wiki, "NES 2.0"

DEF INES_MAPPER EQU 1
DEF INES_BATTERY EQU 1
DEF INES_BYTE_7 EQU $08
DEF INES_BYTE_10 EQU $70 ; 8 KiB with a battery, and none without
DEF INES_BYTE_11 EQU $07 ; 8 KiB of CHR RAM
DEF CHR_RAM EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"

Main:
    store $8000, $80
    send $8000, %01100
    send $A000, 0
    send $E000, 0
    store $6FFF, $11
    store $7FFF, $22
    lda $6FFF
    expect $11, "with $70 in byte 10, $6FFF after $11 was written to it"
    lda $7FFF
    expect $22, "with $70 in byte 10, $7FFF after $22 was written to it"
    mark_ppu $0FF0, $33
    mark_ppu $1FF0, $44
    expect_ppu $0FF0, $33, "with $07 in byte 11"
    expect_ppu $1FF0, $44, "with $07 in byte 11"
    jmp Done

    prg_banks 2, 16
