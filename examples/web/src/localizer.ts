import { createLocalizer } from "../po/messages.pot";

// Each PO file of the template becomes a chunk, which loads when its language is first wanted. The
// studio's clock is named, so that a server would print the same time as a browser.
export const localizer = createLocalizer({ timeZone: "Europe/Berlin" });
