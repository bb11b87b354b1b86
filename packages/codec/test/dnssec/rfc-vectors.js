// The RFCs' examples. This file imports nothing, so that the interop tests can run it in a browser.

const A = "www.example.net. 3600 A 192.0.2.1";
const MX = "example.com. 3600 MX 10 mail.example.com.";

/** RFC 8080 §6, with the signatures of its erratum 4935. */
const edwards = (algorithm, tag, privateKey, publicKey, digest, signature) => ({
  title: `RFC 8080: algorithm ${algorithm}, key ${tag}`,
  privateKey,
  record: MX,
  dnskey: `example.com. 3600 DNSKEY 257 3 ${algorithm} ${publicKey}`,
  ds: `example.com. 3600 DS ${tag} ${algorithm} 2 ${digest}`,
  rrsig: `example.com. 3600 RRSIG MX ${algorithm} 2 3600 1440021600 1438207200 ${tag} example.com. ${signature}`,
});

export const SIGNATURES = [
  {
    title: "RFC 6605: algorithm 13",
    record: A,
    dnskey:
      "example.net. 3600 DNSKEY 257 3 13 GojIhhXUN/u4v54ZQqGSnyhWJwaubCvTmeexv7bR6edbkrSqQpF64cYbcB7wNcP+e+MAnLr+Wi9xMWyQLc8NAA==",
    ds: "example.net. 3600 DS 55648 13 2 b4c8c1fe2e7477127b27115656ad6256f424625bf5c1e2770ce6d6e37df61d17",
    rrsig:
      "www.example.net. 3600 RRSIG A 13 3 3600 20100909100439 20100812100439 55648 example.net. qx6wLYqmh+l9oCKTN6qIc+bw6ya+KJ8oMz0YP107epXAyGmt+3SNruPFKG7tZoLBLlUzGGus7ZwmwWep666VCw==",
  },
  {
    title: "RFC 6605: algorithm 14",
    record: A,
    dnskey:
      "example.net. 3600 DNSKEY 257 3 14 xKYaNhWdGOfJ+nPrL8/arkwf2EY3MDJ+SErKivBVSum1w/egsXvSADtNJhyem5RCOpgQ6K8X1DRSEkrbYQ+OB+v8/uX45NBwY8rp65F6Glur8I/mlVNgF6W/qTI37m40",
    ds: "example.net. 3600 DS 10771 14 4 72d7b62976ce06438e9c0bf319013cf801f09ecc84b8d7e9495f27e305c6a9b0563a9b5f4d288405c3008a946df983d6",
    rrsig:
      "www.example.net. 3600 RRSIG A 14 3 3600 20100909102025 20100812102025 10771 example.net. /L5hDKIvGDyI1fcARX3z65qrmPsVz73QD1Mr5CEqOiLP95hxQouuroGCeZOvzFaxsT8Glr74hbavRKayJNuydCuzWTSSPdz7wnqXL5bdcJzusdnI0RSMROxxwGipWcJm",
  },
  edwards(
    15,
    3613,
    "ODIyNjAzODQ2MjgwODAxMjI2NDUxOTAyMDQxNDIyNjI=",
    "l02Woi0iS8Aa25FQkUd9RMzZHJpBoRQwAQEX1SxZJA4=",
    "3aa5ab37efce57f737fc1627013fee07bdf241bd10f3b1964ab55c78e79a304b",
    "oL9krJun7xfBOIWcGHi7mag5/hdZrKWw15jPGrHpjQeRAvTdszaPD+QLs3fx8A4M3e23mRZ9VrbpMngwcrqNAg==",
  ),
  edwards(
    15,
    35217,
    "DSSF3o0s0f+ElWzj9E/Osxw8hLpk55chkmx0LYN5WiY=",
    "zPnZ/QwEe7S8C5SPz2OfS5RR40ATk2/rYnE9xHIEijs=",
    "401781b934e392de492ec77ae2e15d70f6575a1c0bc59c5275c04ebe80c6614c",
    "zXQ0bkYgQTEFyfLyi9QoiY6D8ZdYo4wyUhVioYZXFdT410QPRITQSqJSnzQoSm5poJ7gD7AQR0O7KuI5k2pcBg==",
  ),
  edwards(
    16,
    9713,
    "xZ+5Cgm463xugtkY5B0Jx6erFTXp13rYegst0qRtNsOYnaVpMx0Z/c5EiA9x8wWbDDct/U3FhYWA",
    "3kgROaDjrh0H2iuixWBrc8g2EpBBLCdGzHmn+G2MpTPhpj/OiBVHHSfPodx1FYYUcJKm1MDpJtIA",
    "6ccf18d5bc5d7fc2fceb1d59d17321402f2aa8d368048db93dd811f5cb2b19c7",
    "3cPAHkmlnxcDHMyg7vFC34l0blBhuG1qpwLmjInI8w1CMB29FkEAIJUA0amxWndkmnBZ6SKiwZSAxGILn/NBtOXft0+Gj7FSvOKxE/07+4RQvE581N3Aj/JtIyaiYVdnYtyMWbSNyGEY2213WKsJlwEA",
  ),
  edwards(
    16,
    38353,
    "WEykD3ht3MHkU8iH4uVOLz8JLwtRBSqiBoM6fF72+Mrp/u5gjxuB1DV6NnPO2BlZdz4hdSTkOdOA",
    "kkreGWoccSDmUBGAe7+zsbG6ZAFQp+syPmYUurBRQc3tDjeMCJcVMRDmgcNLp5HlHAMy12VoISsA",
    "645ff078b3568f5852b70cb60e8e696cc77b75bfaaffc118cf79cbda1ba28af4",
    "E1/oLjSGIbmLny/4fcgM1z4oL6aqo+izT3urCyHyvEp4Sp8Syg1eI+lJ57CSnZqjJP41O/9l4m0AsQ4f7qI1gVnML8vWWiyW2KXhT9kuAICUSxv5OWbf81Rq7Yu60npabODB0QFPb/rkW3kUZmQ0YQUA",
  ),
];

/** RFC 5155 Appendix A. */
const HASHES = {
  example: "0p9mhaveqvm6t7vbl5lop2u3t2rp3tom",
  "A.Example.": "35mthgpgcu1qg68fab165klnsnk3dpvl",
  "ai.example": "gjeqe526plbf1g8mklp59enfd789njgi",
  "ns1.example": "2t7b4g4vsa5smi47k61mv5bv1a22bojr",
  "ns2.example": "q04jkcevqvmu85r014c7dkba38o0ji5r",
  "w.example": "k8udemvp1j2f7eg6jebps17vp3n8i58h",
  "*.w.example": "r53bq7cc2uvmubfu5ocmm6pers9tk9en",
};

const HEAD = `$ORIGIN example.
@ 86400 SOA ns1 admin 2018031900 1800 900 604800 86400
@ 86400 NS ns1
@ 86400 NS ns2
ns1 3600 A 203.0.113.63
NS2 3600 AAAA 2001:db8::63`;

/** RFC 8976 Appendix A. */
export const ZONES = {
  "A.1": `${HEAD}
@ 86400 ZONEMD 2018031900 1 1 c68090d90a7aed716bc459f9340e3d7c1370d4d24b7e2fc3a1ddc0b9a87153b9a9713b3c9ae5cc27777f98b8e730044c`,
  "A.2": `${HEAD}
@ 86400 ZONEMD 2018031900 1 1 a3b69bad980a3504e1cffcb0fd6397f93848071c93151f552ae2f6b1711d4bd2d8b39808226d7b9db71e34b72077f8fe
occluded.sub 7200 TXT "I'm occluded but must be digested"
sub 7200 NS ns1
duplicate 300 TXT "I must be digested just once"
duplicate 300 TXT "I must be digested just once"
foo.test. 555 TXT "out-of-zone data must be excluded"
UPPERCASE 3600 TXT "canonicalize uppercase owner names"
* 777 PTR dont-forget-about-wildcards
mail 3600 MX 20 MAIL1
mail 3600 MX 10 Mail2.Example.
sortme 3600 AAAA 2001:db8::5:61
sortme 3600 AAAA 2001:db8::3:62
sortme 3600 AAAA 2001:db8::4:63
sortme 3600 AAAA 2001:db8::1:65
sortme 3600 AAAA 2001:db8::2:64
non-apex 900 ZONEMD 2018031900 1 1 616c6c6f776564206275742069676e6f7265642e20616c6c6f776564206275742069676e6f7265642e20616c6c6f7765`,
  "A.3": `${HEAD}
@ 86400 ZONEMD 2018031900 1 1 62e6cf51b02e54b9b5f967d547ce43136792901f9f88e637493daaf401c92c279dd10f0edb1c56f8080211f8480ee306
@ 86400 ZONEMD 2018031900 1 2 08cfa1115c7b948c4163a901270395ea226a930cd2cbcf2fa9a5e6eb85f37c8a4e114d884e66f176eab121cb02db7d652e0cc4827e7a3204f166b47e5613fd27
@ 86400 ZONEMD 2018031900 1 240 e2d523f654b9422a96c5a8f44607bbee
@ 86400 ZONEMD 2018031900 241 1 e1846540e33a9e4189792d18d5d131f605fc283e
ns2 86400 TXT "This example has multiple digests"`,
};

const base64Url = (text) => text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");

export function importPrivateKey({ privateKey, dnskey }) {
  const crv = dnskey.includes(" 3 15 ") ? "Ed25519" : "Ed448";
  const jwk = { kty: "OKP", crv, d: base64Url(privateKey), x: base64Url(dnskey.split(" ").at(-1)) };
  return crypto.subtle.importKey("jwk", jwk, crv, false, ["sign"]);
}

function assertSame(found, expected) {
  const [a, b] = [found, expected].map((value) => JSON.stringify(value));
  if (a !== b) throw new Error(`found ${a}, but expected ${b}`);
}

/** By title, functions that reject unless the given entry points agree with the RFC. */
export function vectorChecks(dnssec, { parseRecord, parseZone }) {
  const checks = {};
  for (const vector of SIGNATURES) {
    checks[vector.title] = async () => {
      const [record, dnskey, ds, rrsig] = [
        vector.record,
        vector.dnskey,
        vector.ds,
        vector.rrsig,
      ].map((line) => parseRecord(line));
      assertSame(dnssec.keyTag(dnskey), ds.data.keyTag);
      assertSame(await dnssec.createDs(dnskey, ds.data.digestType), ds);
      await dnssec.verifyRrset([record], rrsig, dnskey, { now: rrsig.data.inception });
      // Only EdDSA gives the same signature each time.
      if (!vector.privateKey) return;
      assertSame(
        await dnssec.signRrset([record], dnskey, await importPrivateKey(vector), rrsig.data),
        rrsig,
      );
    };
  }
  for (const [name, hash] of Object.entries(HASHES)) {
    checks[`RFC 5155: ${name}`] = async () => {
      const { data } = parseRecord(`x. NSEC3 1 1 12 aabbccdd ${hash}`);
      assertSame(await dnssec.nsec3Hash(name, data), data.nextHashedOwnerName);
    };
  }
  for (const [section, text] of Object.entries(ZONES)) {
    checks[`RFC 8976: ${section}`] = async () => {
      const records = [...parseZone(text)];
      const digests = records.filter(({ name, type }) => type === "ZONEMD" && name === "example");
      assertSame(await dnssec.zoneDigest(records), digests[0].data.digest);
      if (digests[1])
        assertSame(await dnssec.zoneDigest(records, { hashAlgorithm: 2 }), digests[1].data.digest);
      await dnssec.verifyZoneDigest(parseZone(text));
    };
  }
  return checks;
}
