import type { RegisterNotes } from '../../core/facets/register-notes.js';
import { GAME_BOY_REGISTER_NOTES } from '../gameboy/reference/register-notes.js';
import { NES_REGISTER_NOTES } from '../nes/reference/register-notes.js';

export const REGISTER_NOTES: readonly RegisterNotes[] = [GAME_BOY_REGISTER_NOTES, NES_REGISTER_NOTES];
