import type { Recipe } from '../../core/facets/vectors.js';
import type { CpuDescription } from '../../core/vector.js';
import { MOS_6502_RECIPE } from '../bare6502/recipe.js';
import { SM83_RECIPE } from '../gameboy/vectors/recipes.js';

const RECIPES: Readonly<Record<string, Recipe>> = {
  sm83: SM83_RECIPE,
  6502: MOS_6502_RECIPE,
  nes6502: MOS_6502_RECIPE,
};

export function recipeOf({ name }: CpuDescription): Recipe {
  return RECIPES[name] ?? { scenarios: [], unsettled: [] };
}
