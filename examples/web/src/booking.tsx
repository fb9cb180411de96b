import { rich, useTranslator } from "intl-printf/react";
import { type ReactNode, useState } from "react";

const START = new Date("2027-07-04T16:30:00+02:00");
const CREDIT = 20;
const HOURLY_PRICE = 24.5;
const PLACE_IN_LINE = 2;
const TECHNICIAN = { name: "Mira", gender: "female" };

export function Booking({ customer }: { customer: string }): ReactNode {
  const translator = useTranslator();
  const { t, tn, td, select, ordinal, localeName } = translator;
  const [hours, setHours] = useState(1.5);
  // biome-ignore lint/a11y/useAnchorContent: the message gives the link its text
  const tags = { b: <strong />, link: <a href="#terms" /> };
  const duration = tn("%'s hour", "%'s hours", hours);
  const money = new Intl.NumberFormat(localeName, { style: "currency", currency: "EUR" });

  return (
    <main>
      <h1>{t("Book a rehearsal room")}</h1>
      <dl>
        <dt>{t("Start")}</dt>
        <dd id="start">
          {td("%(weekday)s, %(month)s %(day)d, %(hour12)d:%(minute).2d %(dayPeriod)s", START)}
        </dd>
        <dt>{t("Duration")}</dt>
        <dd id="duration">
          {duration}
          <input
            type="range"
            min={0.5}
            max={12}
            step={0.5}
            value={hours}
            aria-label={t("Duration")}
            aria-valuetext={duration}
            onChange={(event) => setHours(event.target.valueAsNumber)}
          />
        </dd>
        <dt>{t("Balance afterwards")}</dt>
        {/* Intl's text can differ between a server and a browser. */}
        <dd id="balance" suppressHydrationWarning>
          {money.format(CREDIT - hours * HOURLY_PRICE)}
        </dd>
        <dt>{t("Waiting list")}</dt>
        <dd id="rank">
          {ordinal(PLACE_IN_LINE, {
            one: "%dst place",
            two: "%dnd place",
            few: "%drd place",
            other: "%dth place",
          })}
        </dd>
      </dl>
      <p id="technician">
        {/* TRANSLATORS: %s is the technician's name. */}
        {select(
          TECHNICIAN.gender,
          { female: null, male: null, other: "%s has set up the room." },
          TECHNICIAN.name,
        )}
      </p>
      <p id="consent">
        {/* TRANSLATORS: %s is the customer's name. */}
        {rich(translator, tags).t(
          "%s, by booking you <b>accept</b> our <link>terms of use</link>.",
          customer,
        )}
      </p>
      <p id="terms">{t("Leave the room as you found it.")}</p>
    </main>
  );
}
