// `npm start` prints the orders in every language; `npm start -- de-CH` in one.
// After a change to a message, run these in this folder:
//   npx intl-printf extract app.ts -o locale/shop.pot
//   npx intl-printf merge locale/shop.pot locale

import { loadTranslator } from "intl-printf/node";

const LOCALES = ["en-US", "de-DE", "fr", "ru", "ja", "fa", "en-IN"];
const PLACED = new Date("2022-07-03T10:02:00Z");
const ORDERS = [
  { customer: "Ada", items: 1 },
  { customer: "Linus", items: 1205 },
];
const AMOUNT = 1234567.891;

function summary(locale: string): string[] {
  const { t, td, tn, tp } = loadTranslator({
    domain: "shop",
    directory: new URL("locale", import.meta.url),
    locale,
    timeZone: "UTC",
  });
  const allItems = ORDERS.reduce((sum, { items }) => sum + items, 0);
  // TRANSLATORS: the sum under a list of orders.
  const total = tn("%'d item", "%'d items", allItems);
  return [
    // TRANSLATORS: when the orders were placed.
    td("%(weekday)s, %(month)s %(day)d, %(hour12)d:%(minute).2d %(dayPeriod)s", PLACED),
    ...ORDERS.map(({ customer, items }) =>
      // TRANSLATORS: %s is a customer's name.
      tn("%s ordered %'d item", "%s ordered %'d items", items, customer, items),
    ),
    total,
    // TRANSLATORS: zeros fill the box on the cheque, so that nobody can add a digit in front.
    t("Amount on the cheque: %'015.2f", AMOUNT),
    tp("order status", "Open"),
  ];
}

const [, , ...wanted] = process.argv;
for (const locale of wanted.length > 0 ? wanted : LOCALES) {
  try {
    console.log(`${locale}\n  ${summary(locale).join("\n  ")}`);
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
