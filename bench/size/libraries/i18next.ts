// An app with i18next, with the source text as its keys. An English reader loads no catalog.

import type { Files } from "../../checkouts.js";
import { LANGUAGES, type Message, quoted, textIn } from "../../real-messages.js";
import {
  type App,
  argumentsOf,
  DATE,
  FLOAT,
  loadersOf,
  messagesOf,
  perLanguage,
  respelled,
  sourceOf,
} from "../apps.js";

function spelled(message: Message, text: string): string {
  if (message.id === FLOAT.id) return "{{0, number(minimumFractionDigits: 2)}}";
  if (message.id === DATE.id) return "{{0, datetime(month: long; day: numeric)}}";
  return respelled(text, (index) => `{{${index}}}`);
}

function call(message: Message): string {
  const values = argumentsOf(message).map((value, index) => `${index}: ${value}`);
  const options = values.length > 0 ? `, { ${values.join(", ")} }` : "";
  return `t(${quoted(spelled(message, message.id))}${options})`;
}

export function i18nextApp(app: App): Files {
  const setUp = `import i18next from "i18next";
const lng = navigator.language;
const translation = (await ${loadersOf(LANGUAGES, "../locales/*.json")}[lng]?.())?.default;
export const t = await i18next.init({ lng, keySeparator: false, nsSeparator: false, resources: { [lng]: { translation } } });`;
  const catalogOf = (language: string): string => {
    const rows = messagesOf(app).map((one) => [
      spelled(one, one.id),
      spelled(one, textIn(language, one)),
    ]);
    return quoted(Object.fromEntries(rows));
  };
  return {
    ...sourceOf(app, {
      setUp,
      shellHead: 'import { t } from "./i18n.js";',
      routeHead: () => 'import { t } from "../i18n.js";',
      call,
    }),
    ...perLanguage(LANGUAGES, "locales/*.json", catalogOf),
  };
}
