export { darwin } from "./darwin.js";
export { kernel } from "./kernel.js";
export { solaris, solarisLegacy } from "./solaris.js";
