import type { State } from '../../snapshot.js';
import { backgroundPixel, leftmostColor, orient } from './pixel.js';

/** Eight pixels of background or window: two shift registers, and the attributes that go with them. */
export class BackgroundFifo {
  /** Nothing has been loaded since the start of the line or of the window. */
  starved = true;
  /** Dots on which the pipeline has moved since the last load, up to 7. */
  fine = 0;
  low = 0;
  high = 0;
  attributes = 0;

  reset(): void {
    this.fine = this.low = this.high = this.attributes = 0;
    this.starved = true;
  }

  load(low: number, high: number, attributes: number): void {
    this.low = orient(low, attributes);
    this.high = orient(high, attributes);
    this.attributes = attributes;
    this.fine = 0;
    this.starved = false;
  }

  shiftOut(): number {
    const pixel = backgroundPixel(this.attributes) | leftmostColor(this.low, this.high);
    this.low = (this.low << 1) & 0xff;
    this.high = (this.high << 1) & 0xff;
    return pixel;
  }

  persist(state: State): void {
    this.starved = state.value('starved', this.starved);
    this.fine = state.value('fine', this.fine);
    this.low = state.value('low', this.low);
    this.high = state.value('high', this.high);
    this.attributes = state.value('attributes', this.attributes);
  }
}
