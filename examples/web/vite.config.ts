import intlPrintf from "intl-printf/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [intlPrintf({ strict: true })] });
