// The engine's output as a list of parts.

import { render } from "./engine.js";
import type { Plan, Settings } from "./settings.js";

/**
 * A run of literal text, or one printed argument with its 1-based position or its name and the
 * value as it was passed.
 * @example const part: Part = { type: "argument", value: "1.50", argument: 1, raw: 1.5 };
 */
export type Part =
  | { readonly type: "literal"; readonly value: string }
  | {
      readonly type: "argument";
      readonly value: string;
      readonly argument: number | string;
      readonly raw: unknown;
    };

export function renderParts(plan: Plan, args: readonly unknown[], settings: Settings): Part[] {
  const parts: Part[] = [];
  let literal = plan.tail;
  render(plan, args, settings, ({ argument, tail }, value, raw) => {
    if (argument) {
      if (literal) parts.push({ type: "literal", value: literal });
      parts.push({ type: "argument", value, argument, raw });
    }
    literal = argument ? tail : literal + value + tail;
  });
  if (literal) parts.push({ type: "literal", value: literal });
  return parts;
}
