// The engine's output as a list of parts.

import { fetchArgument } from "./arguments.js";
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
  const fields: string[] = [];
  render(plan, args, settings, fields);
  const parts: Part[] = [];
  let literal = plan.head;
  const flush = (): void => {
    if (literal) parts.push({ type: "literal", value: literal });
    literal = "";
  };
  plan.directives.forEach((step, index) => {
    const { argument } = step;
    const value = fields[index] as string;
    if (argument) {
      flush();
      parts.push({ type: "argument", value, argument, raw: fetchArgument(args, argument, step) });
    } else {
      literal += value;
    }
    literal += step.tail;
  });
  flush();
  return parts;
}
