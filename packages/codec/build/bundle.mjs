import { bundleLibrary, declareEntries } from "../../../tools/scripts/library.mjs";
import { coreChunk } from "./core-chunk.mjs";
import { ENTRIES } from "./entries.mjs";

await bundleLibrary({ input: ENTRIES, ...(await coreChunk()) });
declareEntries(Object.keys(ENTRIES));
