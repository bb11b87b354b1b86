// Makes each entry one file with the codec in it, because V8 optimises one scope better.
import { build } from "rolldown";

for (const entry of ["index", "types", "rcodes", "opcodes", "classes", "optioncodes"]) {
  await build({
    input: `src/${entry}.ts`,
    platform: "node",
    output: {
      dir: "dist",
      format: "cjs",
      strict: true,
      // With these marks, `import packet from "dns-packet"` would look for a default export.
      esModule: false,
      generatedCode: { symbols: false },
    },
  });
}
