import { defineConfig } from "vitest/config";

// These need the tools that .ci/run installs. `unit` and `stress` need nothing but Node.
const SUITES = ["oracle", "package", "engines", "frameworks"];

const NODE_ONLY = {
  isolate: false,
  setupFiles: ["test/support/fresh-modules.ts", "test/support/seed.ts"],
  // Node reads extra certificates each time it starts, and the processes of these tests need none.
  env: { NODE_EXTRA_CA_CERTS: "" },
  maxWorkers: "100%",
};

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...NODE_ONLY,
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: [...SUITES, "stress"].map((name) => `test/${name}/**`),
          testTimeout: 60_000,
        },
      },
      {
        test: {
          ...NODE_ONLY,
          name: "stress",
          include: ["test/stress/**/*.test.ts"],
          testTimeout: 180_000,
        },
      },
      ...SUITES.map((name) => ({
        test: {
          name,
          include: [`test/${name}/*.test.ts`],
          testTimeout: 1_800_000,
          maxWorkers: "100%",
          hookTimeout: 900_000,
        },
      })),
    ],
  },
});
