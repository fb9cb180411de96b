// The types of an imported template. In an app of your own, list this under `types` in tsconfig.json.
import "intl-printf/client";
