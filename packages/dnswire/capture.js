export * from "@dnswire/codec/capture";
