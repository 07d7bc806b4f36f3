; transfer SC: sends a new line, which does no harm to text that an emulator prints.
MACRO transfer
    put rIE, INT_SERIAL
    put rSB, "\n"
    put rSC, \1
ENDM
