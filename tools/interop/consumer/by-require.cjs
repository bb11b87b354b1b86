require("./use-entries.cjs")(require, {
  jsonSchema: require("dnswire/zod/message.schema.json"),
  // zod ships two builds, and ES modules get this one.
  zod: require("./zod-module.js"),
});
console.log("All entry points work.");
