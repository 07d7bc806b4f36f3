; MBC7's EEPROM fills or erases all its words, or erases one
; Wrong: MBC7's EEPROM does not obey WRAL, ERASE or ERAL
; Stuck: MBC7's EEPROM never says that it is ready
; Milestone: quirks
; Needs: cartridge/mbc7-eeprom
; Rules: mbc7.eeprom
; Source: Pan Docs, "MBC7"

INCLUDE "include/mbc7.inc"

Main:
    enable_registers
    command EEPROM_UNLOCK
    program EEPROM_WRITE_ALL, $1234
    expect_stored 0, $1234, "after WRAL"
    expect_stored 127, $1234, "after WRAL"
    program EEPROM_ERASE | 5
    expect_stored 5, $FFFF, "after its ERASE"
    expect_stored 6, $1234, "after an ERASE of word 5"
    program EEPROM_ERASE_ALL
    expect_stored 0, $FFFF, "after ERAL"
    expect_stored 127, $FFFF, "after ERAL"
    jp Done
