// `intl-printf/runtime`: what generated modules import. It is not for people.

export { calendarLocale as calendars } from "../date/date-locale.js";
export { withAddresses as addresses } from "../format/addresses.js";
export {
  floatConversions as floats,
  rareConversions as rare,
} from "../format/printers/conversion-groups.js";
export { hostDates as dates } from "../translate/printing/dates.js";
export { builtDates } from "./built-dates.js";
export type { BuiltLocalizer, BuiltLocalizerOptions } from "./localizer.js";
export { parts, partUses } from "./parts.js";
export { localizerOf } from "./version-1.js";
export { version2 } from "./version-2.js";
