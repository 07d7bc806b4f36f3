import type { AdapterGuide } from '../../core/facets/adapter.js';
import { GAME_BOY_GUIDE } from '../gameboy/adapter.js';
import { NES_GUIDE } from '../nes/adapter.js';

export const ADAPTER_GUIDES: readonly AdapterGuide[] = [GAME_BOY_GUIDE, NES_GUIDE];
