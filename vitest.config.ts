import { defineConfig } from "vitest/config";

export default defineConfig({
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  test: {
    include: ["test/**/*.test.{ts,tsx}"],
    setupFiles: ["test/support/setup.ts"],
    // Some tests start a browser or the local stack. These are deadlines for a hang, not measures of speed.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    env: { AWS_EC2_METADATA_DISABLED: "true" },
  },
});
