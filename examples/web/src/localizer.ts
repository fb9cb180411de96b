import { createLocalizer } from "intl-printf/gettext";

// Each file becomes a chunk, which loads when its language is first wanted. The studio's clock is
// named, so that a server would print the same time as a browser.
export const localizer = createLocalizer({
  catalogs: import.meta.glob("../po/*.po"),
  timeZone: "Europe/Berlin",
});
