// A link that the translator moves within the sentence.

import type { Translator } from "intl-printf/gettext";

export function termsSentence({ t, parts }: Translator): HTMLElement {
  const link = document.createElement("a");
  link.href = "/terms";
  link.textContent = t("terms of use");
  const sentence = document.createElement("p");
  for (const part of parts.t("Please accept the %s to go on.", link)) {
    // `append` takes a string as text, so no translation can bring in markup.
    sentence.append(part.type === "argument" && part.raw instanceof Node ? part.raw : part.value);
  }
  return sentence;
}
