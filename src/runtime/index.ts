// `intl-printf/runtime`: what generated modules import. It is not for people.

export { withAddresses as addresses } from "../format/addresses.js";
export {
  floatConversions as floats,
  rareConversions as rare,
} from "../format/printers/conversion-groups.js";
export { hostDates as dates } from "../translate/printing/dates.js";
export { type BuiltLocalizerOptions, localizerOf } from "./localizer.js";
