import type { State } from '../snapshot.js';

const PACKET_BYTES = 16;
const PACKET_BITS = PACKET_BYTES * 8;
const MULTIPLAYER_REQUEST = 0x11;

/** The select lines of P1, read as a pulse. */
const enum Pulse {
  Reset = 0x00,
  One = 0x10,
  Zero = 0x20,
  Rest = 0x30,
}

/**
 * The Super Game Boy as the Game Boy sees it: the receiver of command packets and the joypad multiplexer.
 * Commands for the SNES side (colours, border, sound) are received and have no effect.
 */
export class SuperGameBoy {
  /** Whose joypad is selected, from 0. */
  player = 0;
  /** The command being received, or the last one: up to seven packets. */
  readonly command = new Uint8Array(7 * PACKET_BYTES);
  private playerMask = 0;
  private packets = 0;
  /** Bits of the current packet so far, or -1 between packets. */
  private bits = -1;

  /** `listening` is false when the cartridge's header does not ask for SGB functions. [sgb.unlock] */
  constructor(private readonly listening: boolean) {}

  drive(before: Pulse, lines: Pulse): void {
    if (~before & lines & 0x20) this.nextPlayer();
    if (lines === Pulse.Reset) this.bits = 0;
    else if (before === Pulse.Rest && lines !== Pulse.Rest) this.receive(lines === Pulse.One ? 1 : 0);
  }

  persist(state: State): void {
    this.player = state.value('player', this.player);
    state.cells('command', this.command);
    this.playerMask = state.value('playerMask', this.playerMask);
    this.packets = state.value('packets', this.packets);
    this.bits = state.value('bits', this.bits);
  }

  /** P15 rising selects the next joypad, even in the middle of a packet. [sgb.multiplayer] */
  private nextPlayer(): void {
    this.player = (this.player + 1) & this.playerMask;
  }

  /** A packet is a reset pulse, 128 bits starting with the lowest, and a stop bit. [sgb.packet] */
  private receive(bit: number): void {
    if (this.bits < 0) return;
    if (this.bits === PACKET_BITS) return this.finishPacket();
    const index = this.packets * PACKET_BYTES + (this.bits++ >> 3);
    this.command[index] = (this.command[index] >> 1) | (bit << 7);
  }

  private finishPacket(): void {
    this.bits = -1;
    if (++this.packets < (this.command[0] & 7)) return;
    this.packets = 0;
    if (!this.listening || this.command[0] >> 3 !== MULTIPLAYER_REQUEST) return;
    this.playerMask = this.command[1] & 3;
    // The undefined mode 2 also steps the counter once as it is entered.
    if (this.playerMask === 2) this.nextPlayer();
    else this.player &= this.playerMask;
  }
}
