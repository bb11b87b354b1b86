export * from "@dnswire/codec/dnssec";
