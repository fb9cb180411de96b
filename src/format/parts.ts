// The engine's output as a list of parts.

import { NO_ARGUMENT } from "../syntax/directive.js";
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
  const endLiteral = (): void => {
    if (literal !== "") parts.push({ type: "literal", value: literal });
    literal = "";
  };
  render(plan, args, settings, (raw, step, own) => {
    const value = step.entry.print(raw, step, own, args);
    if (step.argument === NO_ARGUMENT) {
      literal += value;
    } else {
      endLiteral();
      parts.push({ type: "argument", value, argument: step.argument, raw });
    }
    literal += step.tail;
    return value;
  });
  endLiteral();
  return parts;
}
