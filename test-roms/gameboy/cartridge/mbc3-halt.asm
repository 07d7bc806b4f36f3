; MBC3's clock stands still while it is halted
; Wrong: MBC3's clock runs although its halt flag is set
; Milestone: timing
; Needs: cartridge/mbc3-days
; Rules: mbc3.rtc.count
; Source: Pan Docs, "Clock Counter Registers"
; Seconds: 1.6

DEF CARTRIDGE_TYPE EQU $10
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/clock.inc"

Main:
    set_clock 0, 0, 0, 10, RTC_HALT
    wait_a_second
    latch
    expect_clock RTC_SECONDS, 10, "the seconds register a second later"
    jp Done
