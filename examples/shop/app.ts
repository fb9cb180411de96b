// `npm start` prints the receipt in every language; `npm start -- de-CH` in one.

import { dateFields } from "intl-printf";
import { loadTranslator } from "intl-printf/node";

const LOCALES = ["en-US", "de-DE", "fr", "ru", "ja", "fa", "en-IN"];
const ORDERED = new Date("2022-07-03T10:02:00Z");

function receipt(locale: string): string[] {
  const { t, tn, tp } = loadTranslator({
    domain: "shop",
    directory: new URL("locale", import.meta.url),
    locale,
  });
  const { weekday, month, day, hour, minute } = dateFields(ORDERED, { locale, timeZone: "UTC" });
  const [one, many] = [1, 1205].map((count) => tn("%'d item", "%'d items", count));
  return [
    // TRANSLATORS: weekday, month, day of the month, hour, minute.
    t("%1$s, %2$s %3$d, %4$d:%5$.2d", weekday, month, day, hour, minute),
    // TRANSLATORS: a customer, and a number of items.
    t("%s ordered %s", "Ada", `${one}`),
    t("%s ordered %s", "Linus", `${many}`),
    t("Total: %'015.2f", 1234567.891),
    tp("order status", "Open"),
  ];
}

const [, , ...wanted] = process.argv;
for (const locale of wanted.length ? wanted : LOCALES) {
  try {
    console.log(`${locale}\n  ${receipt(locale).join("\n  ")}`);
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
