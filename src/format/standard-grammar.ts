// The standard conversion table: every group, with the fast paths plugged in.

import { BY_NATIVE_METHODS } from "../number/native.js";
import type { Grammar } from "../syntax/directive.js";
import { directivePattern } from "../syntax/scanner.js";
import { quickFixed, quickGeneral, quickScientific, quickString } from "./fast-paths/floats.js";
import { quickDecimal, quickHexadecimal } from "./fast-paths/integers.js";
import { createPlanner, type Planner } from "./planner.js";
import {
  type Conversions,
  commonConversions,
  floatConversions,
  rareConversions,
} from "./printers/conversion-groups.js";
import type { TableEntry } from "./settings.js";

function standardConversions(): Conversions {
  return {
    ...commonConversions(quickString, quickDecimal),
    ...floatConversions(BY_NATIVE_METHODS, { f: quickFixed, e: quickScientific, g: quickGeneral }),
    ...rareConversions(quickHexadecimal),
  };
}

export const STANDARD: Grammar<TableEntry> = {
  pattern: /* @__PURE__ */ directivePattern(),
  conversions: /* @__PURE__ */ standardConversions(),
  plain: true,
};

export const planStandard: Planner = /* @__PURE__ */ createPlanner(STANDARD);
