; MBC7's EEPROM ignores writes after the command EWDS
; Wrong: MBC7's EEPROM can be changed after the command EWDS
; Milestone: quirks
; Needs: cartridge/mbc7-eeprom
; Rules: mbc7.eeprom
; Source: Pan Docs, "MBC7"

INCLUDE "include/mbc7.inc"

Main:
    enable_registers
    command EEPROM_UNLOCK
    program EEPROM_WRITE | 5, $1234
    command EEPROM_LOCK
    command EEPROM_WRITE | 5
    ld hl, $4321
    ld b, 16
    call Shift
    pause 8
    expect_stored 5, $1234, "after a locked write"
    command EEPROM_ERASE | 5
    pause 8
    expect_stored 5, $1234, "after a locked erase"
    jp Done
