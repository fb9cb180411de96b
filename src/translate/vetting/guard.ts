// The guard for catalogs that arrive at run time, which no build has checked.

import type { Guard } from "../printing/resolver-parts.js";
import { conflictObjection, isObjection, vet } from "./usability.js";

export const GUARD: Guard = {
  vetFormat: (translation, source, planner) => {
    const outcome = vet(translation, source, planner);
    return isObjection(outcome) ? outcome.problem : outcome;
  },
  objectToText: (translation, id) => conflictObjection(translation, id)?.problem,
};
