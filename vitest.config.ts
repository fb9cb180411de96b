import { defineConfig } from "vitest/config";

// `unit` needs nothing but Node. The others need the tools that .ci/run installs.
const SUITES = ["oracle", "package", "engines"];

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: SUITES.map((name) => `test/${name}/**`),
          setupFiles: ["test/support/seed.ts"],
          testTimeout: 60_000,
        },
      },
      ...SUITES.map((name) => ({
        test: {
          name,
          include: [`test/${name}/*.test.ts`],
          testTimeout: 1_800_000,
          // Packing runs the build, which must not happen under another file's feet.
          fileParallelism: name !== "package",
          hookTimeout: 900_000,
        },
      })),
    ],
  },
});
