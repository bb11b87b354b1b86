export * from "@dnswire/codec/dns-sd";
