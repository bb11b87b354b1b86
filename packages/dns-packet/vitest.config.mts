import { defineConfig } from "vitest/config";

// The differential tests are slow on a busy machine, and no test is about time.
export default defineConfig({ test: { testTimeout: 120_000 } });
