; In mode 1, MBC1 maps the RAM bank that is written to $4000-$5FFF
; Wrong: In mode 1, MBC1 does not read and write the RAM bank that is written to $4000-$5FFF
; Stuck: In mode 1, choosing a RAM bank on MBC1 derails the program; on a small ROM it should leave the ROM banks as they are
; Milestone: mappers
; Needs: cartridge/mbc1-ram cartridge/bank-masking
; Rules: mbc1.mode
; Source: Pan Docs, "MBC1"

DEF CARTRIDGE_TYPE EQU $03
DEF RAM_SIZE_CODE EQU $03
INCLUDE "include/check.inc"
INCLUDE "include/cartridge-ram.inc"

Main:
    store rBANK_MODE, 1
    number_ram_banks 4
    expect_ram_banks 4
    jp Done
