import { bundleCodec, entriesIn } from "./bundle-codec.mjs";

await bundleCodec({ input: entriesIn("src") });
