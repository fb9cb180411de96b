import { createSwitch } from "intl-printf/gettext";
import { createRoot } from "react-dom/client";
import { App } from "./app.js";
import { localizer } from "./localizer.js";

const wanted = new URLSearchParams(location.search).get("lang") ?? navigator.languages;
const languages = createSwitch(localizer, await localizer.translator(wanted));
const root = createRoot(document.getElementById("root") as HTMLElement);
root.render(<App languages={languages} />);
