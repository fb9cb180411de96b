// Test files share a process, which spares each the start of Node and the loading of packages.
// Each still gets its own copy of our modules, with their caches and their global locale.

import { vi } from "vitest";

vi.resetModules();
