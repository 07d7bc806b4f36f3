/** The memory that a DMA unit reads from. */
export interface DmaSource {
  /** What is stored at an address, whatever the PPU has locked. */
  peek(address: number): number;
}
