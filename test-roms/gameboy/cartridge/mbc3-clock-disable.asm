; MBC3's clock ignores writes while RAM is disabled
; Wrong: MBC3's clock takes writes after 0 is written below $2000
; Milestone: mappers
; Needs: cartridge/mbc3-clock cartridge/mbc3-ram-disable
; Rules: mbc3.rtc.write cartridge.ram-enable
; Source: Pan Docs, "MBC3"

DEF CARTRIDGE_TYPE EQU $10
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/clock.inc"

Main:
    set_clock 0, 12, 34, 56, RTC_HALT
    store rRAM_ENABLE, 0
    write_clock RTC_MINUTES, 7
    store rRAM_ENABLE, RAM_ON
    latch
    expect_clock RTC_MINUTES, 34, "the minutes register after 7 was written while it was disabled"
    jp Done
