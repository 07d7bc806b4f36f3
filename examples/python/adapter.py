"""A starter adapter: mcycle verify --suite sm83 --emulator "exec:python3 adapter.py"

Cpu stands in for yours and knows four instructions. The protocol is in docs/adapters.md.
"""

import json
import sys

REGISTERS = ["pc", "sp", "a", "f", "b", "c", "d", "e", "h", "l", "ime"]


class Bus:
    """64 KiB of plain RAM. Each call is one M-cycle, and is recorded."""

    def __init__(self, ram):
        self.memory = dict(ram)
        self.cycles = []

    def read(self, address):
        value = self.memory.get(address, 0)
        self.cycles.append([address, value, "read"])
        return value

    def write(self, address, value):
        self.memory[address] = value
        self.cycles.append([address, value, "write"])

    def idle(self):
        self.cycles.append(None)


class Cpu:
    def __init__(self, bus):
        self.bus = bus

    def fetch(self):
        value = self.bus.read(self.pc)
        self.pc = (self.pc + 1) & 0xFFFF
        return value

    def step(self):
        opcode = self.fetch()
        if opcode == 0x00:  # NOP
            pass
        elif opcode == 0x3E:  # LD A,n
            self.a = self.fetch()
        elif opcode == 0x77:  # LD [HL],A
            self.bus.write(self.h << 8 | self.l, self.a)
        elif opcode == 0xC3:  # JP nn
            self.pc = self.fetch() | self.fetch() << 8
            self.bus.idle()
        else:
            raise NotImplementedError(f"opcode ${opcode:02X} is not implemented")


def step(request):
    bus = Bus(request["initial"]["ram"])
    cpu = Cpu(bus)
    for name in REGISTERS:
        setattr(cpu, name, request["initial"][name])
    for _ in range(request["steps"]):
        cpu.step()
    final = {name: getattr(cpu, name) for name in REGISTERS}
    return {"final": {**final, "ram": list(bus.memory.items())}, "cycles": bus.cycles}


def send(message):
    sys.stdout.write(json.dumps(message) + "\n")
    sys.stdout.flush()


# If your CPU only counts M-cycles, say "cycles" and reply with the count. If it does neither, say "state".
send({"protocol": 1, "name": "Python starter", "level": "bus"})
for line in sys.stdin:
    request = json.loads(line)
    try:
        reply = step(request)
    except Exception as error:
        reply = {"error": f"{type(error).__name__}: {error}"}
    send({"id": request["id"], **reply})
