; PHP pushes the flags that PLP pulled
; Wrong: `PHP` does not push the flags that `PLP` pulled
; Stuck: Trying `PLP` and `PHP` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/pha-pla
; Rules: 6502.flags.set
; Source: NESdev wiki, "Status flags"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    set_flags $00
    php
    expect_pushed $00, "after `PLP` of $00 and `PHP`"
    set_flags $01
    php
    expect_pushed $01, "after `PLP` of $01 and `PHP`"
    set_flags $02
    php
    expect_pushed $02, "after `PLP` of $02 and `PHP`"
    set_flags $04
    php
    expect_pushed $04, "after `PLP` of $04 and `PHP`"
    set_flags $08
    php
    expect_pushed $08, "after `PLP` of $08 and `PHP`"
    set_flags $40
    php
    expect_pushed $40, "after `PLP` of $40 and `PHP`"
    set_flags $80
    php
    expect_pushed $80, "after `PLP` of $80 and `PHP`"
    set_flags $CF
    php
    expect_pushed $CF, "after `PLP` of $CF and `PHP`"
    set_flags $04
    php
    expect_pushed $04, "after `PLP` of $04 and `PHP`"
    jmp Done
