; Fills the screen with COLOUR, to learn how an emulator shows it. Every entry of every palette is that colour,
; so that no mistake in drawing changes it.

INCLUDE "include/check.inc"

Main:
    seek $3F00
    repeat PPUDATA, 32, COLOUR
    seek $2000
    store PPUMASK, %00001110
:   jmp :-
