; MBC3 counts days in nine bits, beside the halt and carry flags
; Wrong: MBC3's day counter and flags do not read, halted and latched, as they were set
; Milestone: mappers
; Needs: cartridge/mbc3-clock
; Rules: mbc3.rtc.write
; Source: Pan Docs, "Clock Counter Registers"

DEF CARTRIDGE_TYPE EQU $10
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/clock.inc"

Main:
    set_clock $1A5, 0, 0, 0, RTC_HALT
    latch
    expect_clock RTC_DAYS, $A5, "the low byte of the day"
    read_clock RTC_CONTROL
    expect_bits $C1, RTC_HALT | 1, "register $0C"
    set_clock 0, 0, 0, 0, RTC_HALT | RTC_CARRY
    latch
    read_clock RTC_CONTROL
    expect_bits $C1, RTC_HALT | RTC_CARRY, "register $0C after writing $C0"
    jp Done
