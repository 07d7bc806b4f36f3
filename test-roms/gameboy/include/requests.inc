; Watching IF, with no dispatch. Include this after lines.inc.

; await_request INT_NAME: ends within 12 M-cycles of the next one.
MACRO await_request
    put rIE, \1
    put rIF, 0
.wait\@
    ldh a, [rIF]
    and \1
    jr z, .wait\@
ENDM

; count_requests INT_NAME: leaves in A how many there are in one frame, up to 255.
MACRO count_requests
    ld c, \1
    call CountRequests
ENDM

CountRequests:
    ld a, c
    ldh [rIE], a
    ld b, 0
    wait_line 19
    wait_line 20
    put rIF, 0
    ld d, 100
    call CountUntil
    ld d, 20
    call CountUntil
    call CountOne
    ld a, b
    ret

; D: the line.
CountUntil:
    call CountOne
    ldh a, [rLY]
    cp d
    jr nz, CountUntil
    ret

CountOne:
    ldh a, [rIF]
    and c
    jr z, .done
    put rIF, 0
    inc b
    jr nz, .done
    dec b
.done
    ret
