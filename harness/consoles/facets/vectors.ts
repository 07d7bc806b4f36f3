import type { Recipe } from '../../core/facets/vectors.js';
import type { CpuDescription } from '../../core/vector.js';
import { SM83_RECIPE } from '../gameboy/vectors/recipes.js';

const RECIPES: Readonly<Record<string, Recipe>> = { sm83: SM83_RECIPE };

export function recipeOf({ name }: CpuDescription): Recipe {
  return RECIPES[name] ?? { scenarios: [], unsettled: [] };
}
