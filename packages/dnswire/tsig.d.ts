export * from "@dnswire/codec/tsig";
