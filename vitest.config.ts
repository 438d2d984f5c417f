import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["tests/frontend/**/*.test.{ts,tsx}"], testTimeout: 120_000 },
});
