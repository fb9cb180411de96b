// Lets `%s` take more than `Printable`, for a view that can show more, as React shows `undefined`.

import type { AsArray, FormatProblem } from "./arguments.js";
import type { Printable } from "./uses.js";

/** Only `%s` takes all that is printable. */
type WiderValue<Value, Also> = Printable extends Value ? Value | Also : Value;

/** A record stands for named arguments. */
type WiderArgument<Value, Also> = [Value] extends [Record<string, unknown>]
  ? { [Name in keyof Value]: WiderValue<Value[Name], Also> }
  : WiderValue<Value, Also>;

type WiderList<List, Also> = { [At in keyof List]: WiderArgument<List[At], Also> };

/** The wider list, or never if it takes no more. */
type Gain<List, Also> =
  List extends FormatProblem<string>
    ? never
    : WiderList<List, Also> extends List
      ? never
      : WiderList<List, Also>;

/** `List` stays a member, so that a wrapper can still pass on its generic `FormatArguments`. */
type WithGain<List extends unknown[], More> = [More] extends [never] ? List : List | AsArray<More>;

export type Widened<List extends unknown[], Also> = [Also] extends [never]
  ? List
  : WithGain<List, Gain<List, Also>>;
