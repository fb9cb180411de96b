// Messages as HTML. Only a tag's function can make an element: all else is escaped.

import { quote } from "../../syntax/quotation.js";
import { messageFunctions, resolverOf } from "../printing/message-functions.js";
import type { Translator } from "../translator-types.js";
import { checkTags, type RichFunctions, richView } from "./nodes.js";

/** What a tag's function made, as against text. */
interface Markup {
  readonly html: string;
}

const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

function escapeText(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ESCAPES[character] as string);
}

function join(nodes: readonly (string | Markup)[]): string {
  return nodes.map((node) => (typeof node === "string" ? escapeText(node) : node.html)).join("");
}

/**
 * `t` and its kin, returning HTML. The message and every argument are escaped. A tag's function gets
 * its escaped content, and what it returns is trusted.
 * @example html(translator, { b: (inner) => `<b>${inner}</b>` }).t("Hello <b>%s</b>", name);
 */
export function html<Typed extends boolean = true>(
  translator: Translator<Typed>,
  tags: Readonly<Record<string, (inner: string) => string>> = {},
): RichFunctions<string, Typed> {
  checkTags(tags);
  const view = richView<Markup>({
    isTag: (name) => Object.hasOwn(tags, name),
    createNode: (name, children) => {
      const made = tags[name]?.(join(children));
      if (typeof made !== "string")
        throw new TypeError(`the tag ${quote(name)} must return a string`);
      return { html: made };
    },
    isNode: () => false,
  });
  const functions = messageFunctions(resolverOf(translator), {
    ...view,
    show: (plan, args, settings) => join(view.show(plan, args, settings)),
  });
  return functions as RichFunctions<string, Typed>;
}
