; A DMG starts a game with A = $01
; Wrong: A, which tells a game what console it is on, is wrong at power-on
; Milestone: cpu
; Rules: boot.registers
; Source: Pan Docs, "Console state after boot ROM hand-off"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

Main:
    expect $01, "A at $0100"
    meaning $11, "that says Game Boy Color"
    jp Done
