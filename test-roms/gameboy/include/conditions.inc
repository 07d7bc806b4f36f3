; on_each_condition MACRO ARGUMENT: adds CONDITION, FLAGS and TAKEN to its arguments. The flags that a condition
; does not test are the opposite of the one that it does.
MACRO on_each_condition
    \1, NZ, $70, 1
    \1, NZ, $80, 0
    \1, Z, $80, 1
    \1, Z, $70, 0
    \1, NC, $E0, 1
    \1, NC, $10, 0
    \1, C, $10, 1
    \1, C, $E0, 0
ENDM
