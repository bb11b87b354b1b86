import type { DnskeyData } from "../generated/types.js";
import { concatBytes, type OwnBytes, subtle } from "../runtime/crypto.js";
import { base64 } from "../runtime/encodings.js";
import { countOf, fail } from "../runtime/fault.js";
import { callWebCrypto, type Scheme, schemeOf } from "./algorithms.js";
import { rsaFromJwk, rsaToJwk } from "./rsa.js";

/** SEC 1 puts this before a point's two coordinates, and RFC 6605 §4 leaves it out. */
const UNCOMPRESSED = 4;

const MAX_IMPORTED = 1000;

/** By the key's content, so that no entry goes stale. The one used longest ago is first. */
const imported = /* @__PURE__ */ new Map<string, Promise<CryptoKey>>();

function importAnew(scheme: Scheme, key: Uint8Array): Promise<CryptoKey> {
  const { params, keySize, leastBits } = scheme;
  return callWebCrypto(scheme, ["bad-key", "", `not a valid ${params.name} key`], () => {
    if (leastBits)
      return subtle().importKey("jwk", rsaToJwk(key, leastBits), params, false, ["verify"]);
    if (key.length !== keySize) {
      const found = countOf(key.length, "byte");
      fail("bad-key", "", `the key has ${found}, but its algorithm takes ${keySize}`);
    }
    const raw = concatBytes([params.namedCurve ? [UNCOMPRESSED] : [], key]);
    return subtle().importKey("raw", raw, params, false, ["verify"]);
  });
}

export function importPublicKey({ algorithm, publicKey }: DnskeyData): Promise<CryptoKey> {
  const id = `${algorithm} ${base64.format(publicKey)}`;
  let key = imported.get(id);
  if (key) imported.delete(id);
  else {
    key = importAnew(schemeOf(algorithm), publicKey);
    key.catch(() => imported.delete(id));
  }
  imported.set(id, key);
  if (imported.size > MAX_IMPORTED) imported.delete(imported.keys().next().value as string);
  return key;
}

export function exportPublicKey(scheme: Scheme, key: CryptoKey): Promise<Uint8Array> {
  return callWebCrypto(scheme, ["bad-key", "publicKey", "it cannot be exported"], async () => {
    if (scheme.leastBits) return rsaFromJwk(await subtle().exportKey("jwk", key));
    const raw = new Uint8Array(await subtle().exportKey("raw", key));
    return scheme.params.namedCurve ? raw.slice(1) : raw;
  });
}

export async function signatureHolds(
  dnskey: DnskeyData,
  signature: Uint8Array,
  data: OwnBytes,
): Promise<boolean> {
  const scheme = schemeOf(dnskey.algorithm);
  const key = await importPublicKey(dnskey);
  return callWebCrypto(scheme, ["bad-signature", "", "the signature is malformed"], () =>
    subtle().verify(scheme.params, key, signature as OwnBytes, data),
  );
}
