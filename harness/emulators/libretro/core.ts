import koffi from 'koffi';
import { InputError } from '../../core/input-error.js';
import { offsetInRegion, type Region } from './memory-map.js';
import { bytesPerPixel, PixelFormat, type RawFrame } from './pixels.js';

// The numbers, structures and signatures below are those of libretro.h.
const API_VERSION = 1;
const EXPERIMENTAL = 0x10000;
export const ENVIRONMENT = {
  GET_CAN_DUPE: 3,
  GET_SYSTEM_DIRECTORY: 9,
  SET_PIXEL_FORMAT: 10,
  GET_VARIABLE: 15,
  SET_VARIABLES: 16,
  GET_VARIABLE_UPDATE: 17,
  GET_SAVE_DIRECTORY: 31,
  SET_MEMORY_MAPS: 36 | EXPERIMENTAL,
} as const;
export const MEMORY = { SAVE_RAM: 0, SYSTEM_RAM: 2 } as const;
export const JOYPAD = { b: 0, select: 2, start: 3, up: 4, down: 5, left: 6, right: 7, a: 8 } as const;
const DEVICE_JOYPAD = 1;

const TEXT = 'const char *';
const POINTER = 'void *';
export const STRUCTS = {
  retro_system_info: koffi.struct({
    library_name: TEXT,
    library_version: TEXT,
    valid_extensions: TEXT,
    need_fullpath: 'bool',
    block_extract: 'bool',
  }),
  retro_game_info: koffi.struct({ path: POINTER, data: POINTER, size: 'size_t', meta: POINTER }),
  retro_variable: koffi.struct({ key: TEXT, value: POINTER }),
  retro_memory_descriptor: koffi.struct({
    flags: 'uint64_t',
    ptr: POINTER,
    offset: 'size_t',
    start: 'size_t',
    select: 'size_t',
    disconnect: 'size_t',
    len: 'size_t',
    addrspace: TEXT,
  }),
  retro_memory_map: koffi.struct({ descriptors: POINTER, num_descriptors: 'unsigned int' }),
};
const CALLBACKS = {
  environment: koffi.proto('bool environment(unsigned int, void *)'),
  video_refresh: koffi.proto('void video_refresh(void *, unsigned int, unsigned int, size_t)'),
  audio_sample: koffi.proto('void audio_sample(int16_t, int16_t)'),
  audio_sample_batch: koffi.proto('size_t audio_sample_batch(void *, size_t)'),
  input_poll: koffi.proto('void input_poll()'),
  input_state: koffi.proto('int16_t input_state(unsigned int, unsigned int, unsigned int, unsigned int)'),
};

type Pointer = object;

export interface CoreInfo {
  readonly name: string;
  readonly version: string;
  /** Without dots. */
  readonly extensions: readonly string[];
  /** It reads the game from its path, and ignores the bytes that it is handed. */
  readonly needsPath: boolean;
}

/** One loading of a core's library, for one game. `unload` lets the next start from fresh static state. */
export class Core {
  readonly info: CoreInfo;
  readonly run: () => void;
  /** The values of each option that the core has declared, its default first. */
  readonly offered = new Map<string, string[]>();
  /** The latest frame. It stays the same object while the core repeats the picture. */
  frame?: RawFrame;
  /** The `JOYPAD` ids held on the first controller. */
  pressed: readonly number[] = [];

  private readonly library: koffi.IKoffiLib;
  private readonly releases: (() => void)[] = [];
  private readonly strings = new Map<string, Pointer>();
  private options: Readonly<Record<string, string>> = {};
  private folder = '';
  private format = PixelFormat.Xrgb1555;
  private regions: (Region & { ptr: Pointer | null; offset: number })[] = [];

  constructor(path: string) {
    const info: Record<string, string | null> = {};
    try {
      this.library = koffi.load(path);
      const version = this.library.func('unsigned int retro_api_version()')();
      if (version !== API_VERSION) throw new Error(`it has API version ${version}`);
      this.library.func('retro_get_system_info', 'void', [
        koffi.out(koffi.pointer(STRUCTS.retro_system_info)),
      ])(info);
      this.run = this.library.func('void retro_run()');
    } catch (error) {
      throw new InputError(`${path}: not a usable libretro core: ${(error as Error).message}`);
    }
    this.info = {
      name: info.library_name ?? path,
      version: info.library_version?.trim() ?? '',
      extensions: info.valid_extensions?.split('|') ?? [],
      needsPath: Boolean(info.need_fullpath),
    };
  }

  /** `folder` serves as the system and save folder. Returns false if the core refuses the game. */
  start(rom: Uint8Array, path: string, folder: string, options: Readonly<Record<string, string>>): boolean {
    this.options = options;
    this.folder = folder;
    this.connect('environment', (command: number, data: Pointer) => this.answer(command, data));
    this.connect('video_refresh', (data: Pointer | null, width: number, height: number, pitch: number) =>
      this.keepFrame(data, width, height, Number(pitch)),
    );
    this.connect('audio_sample', () => {});
    this.connect('audio_sample_batch', (_: Pointer, frames: number) => frames);
    this.connect('input_poll', () => {});
    this.connect('input_state', (port: number, device: number, _: number, id: number) =>
      Number(port === 0 && device === DEVICE_JOYPAD && this.pressed.includes(id)),
    );
    const game = { path: this.keepText(path), data: this.keep(rom), size: rom.length, meta: null };
    this.library.func('void retro_init()')();
    this.releases.push(this.library.func('void retro_deinit()'));
    if (!this.library.func('retro_load_game', 'bool', [koffi.pointer(STRUCTS.retro_game_info)])(game))
      return false;
    this.releases.push(this.library.func('void retro_unload_game()'));
    this.library.func('void retro_set_controller_port_device(unsigned int, unsigned int)')(0, DEVICE_JOYPAD);
    return true;
  }

  reset(): void {
    this.library.func('void retro_reset()')();
  }

  /** Reads through the core's memory map. */
  peek(address: number): number | undefined {
    for (const region of this.regions) {
      const offset = offsetInRegion(region, address);
      if (offset !== undefined && region.ptr)
        return koffi.decode(region.ptr, region.offset + offset, 'uint8_t');
    }
    return undefined;
  }

  /** Adds one of the core's `MEMORY` areas to the map, behind whatever the core itself mapped. */
  mapMemory(id: number, start: number, length: number): void {
    const ptr = this.library.func('void *retro_get_memory_data(unsigned int)')(id);
    const len = Math.min(length, Number(this.library.func('size_t retro_get_memory_size(unsigned int)')(id)));
    if (ptr && len > 0) this.regions.push({ ptr, offset: 0, start, select: 0, disconnect: 0, len });
  }

  unload(): void {
    for (const release of this.releases.splice(0).reverse()) release();
    this.library.unload();
  }

  private connect(name: keyof typeof CALLBACKS, handler: (...args: never[]) => unknown): void {
    const type = koffi.pointer(CALLBACKS[name]);
    const callback = koffi.register(handler, type);
    this.releases.unshift(() => koffi.unregister(callback));
    this.library.func(`retro_set_${name}`, 'void', [type])(callback);
  }

  private answer(command: number, data: Pointer | null): boolean {
    if (!data) return false;
    switch (command) {
      case ENVIRONMENT.GET_CAN_DUPE:
      case ENVIRONMENT.GET_VARIABLE_UPDATE:
        koffi.encode(data, 'bool', command === ENVIRONMENT.GET_CAN_DUPE);
        return true;
      case ENVIRONMENT.GET_SYSTEM_DIRECTORY:
      case ENVIRONMENT.GET_SAVE_DIRECTORY:
        koffi.encode(data, POINTER, this.keepText(this.folder));
        return true;
      case ENVIRONMENT.SET_PIXEL_FORMAT: {
        const format = koffi.decode(data, 'int');
        if (format <= PixelFormat.Rgb565) this.format = format;
        return format <= PixelFormat.Rgb565;
      }
      case ENVIRONMENT.SET_VARIABLES:
        this.readVariables(data);
        return true;
      case ENVIRONMENT.GET_VARIABLE: {
        const key: string = koffi.decode(data, TEXT);
        const value = this.options[key] ?? this.offered.get(key)?.[0];
        koffi.encode(
          data,
          koffi.offsetof(STRUCTS.retro_variable, 'value'),
          POINTER,
          value ? this.keepText(value) : null,
        );
        return value !== undefined;
      }
      case ENVIRONMENT.SET_MEMORY_MAPS:
        this.readMemoryMap(data);
        return true;
      default:
        return false;
    }
  }

  /** Each is `Description; default|other|values`, and the list ends with a null key. */
  private readVariables(list: Pointer): void {
    const type = STRUCTS.retro_variable;
    for (let offset = 0; koffi.decode(list, offset, TEXT) !== null; offset += koffi.sizeof(type)) {
      const text: string = koffi.decode(list, offset + koffi.offsetof(type, 'value'), TEXT) ?? '';
      this.offered.set(koffi.decode(list, offset, TEXT), text.slice(text.indexOf('; ') + 2).split('|'));
    }
  }

  private readMemoryMap(data: Pointer): void {
    const type = STRUCTS.retro_memory_descriptor;
    const { descriptors, num_descriptors: count } = koffi.decode(data, STRUCTS.retro_memory_map);
    const all = Array.from({ length: count }, (_, i) =>
      koffi.decode(descriptors, i * koffi.sizeof(type), type),
    );
    const low32 = (value: number | bigint): number => Number(BigInt.asUintN(32, BigInt(value)));
    this.regions = all.map(({ ptr, offset, start, select, disconnect, len }) => ({
      ptr,
      offset: Number(offset),
      start: Number(start),
      select: low32(select),
      disconnect: low32(disconnect),
      len: Number(len),
    }));
  }

  /** A null frame repeats the last one. The final row may end before its pitch does. */
  private keepFrame(data: Pointer | null, width: number, height: number, pitch: number): void {
    if (!data || width * height === 0) return;
    const { format, frame } = this;
    const bytes = new Uint8Array(koffi.view(data, pitch * (height - 1) + width * bytesPerPixel(format)));
    if (frame?.width === width && Buffer.compare(frame.bytes, bytes) === 0) return;
    this.frame = { format, width, height, pitch, bytes: bytes.slice() };
  }

  /** Copies bytes to memory that stays put until the core is unloaded. */
  private keep(bytes: Uint8Array): Pointer {
    const pointer = koffi.alloc('uint8_t', bytes.length);
    new Uint8Array(koffi.view(pointer, bytes.length)).set(bytes);
    this.releases.unshift(() => koffi.free(pointer));
    return pointer;
  }

  private keepText(text: string): Pointer {
    const pointer = this.strings.get(text) ?? this.keep(Buffer.from(`${text}\0`));
    this.strings.set(text, pointer);
    return pointer;
  }
}
