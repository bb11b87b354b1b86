import { copyFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "rolldown";
import command from "../../cli/rolldown.config.mjs";
import { bundleCodec, entriesIn } from "../../codec/build/bundle-codec.mjs";

const { "internal/index": _, ...input } = entriesIn(".sources");
await bundleCodec({ input, external: /^zod\b/ });
copyFileSync("../zod/dist/message.schema.json", "dist/zod/message.schema.json");

await build({
  ...command,
  cwd: resolve("../cli"),
  output: {
    ...command.output,
    dir: resolve("dist/command"),
    paths: { "@dnswire/zod": "../zod/index.cjs" },
  },
});
