// Words that providers' exports have in place of a type. No RFC gives them a wire form: the
// provider's servers turn them into other records, or act on them.

const ADDRESSES = "replace it with the A and AAAA records of its target, or with a CNAME";
const REDIRECT = "it stands for a web redirect, so replace it with a web server's addresses";

/** The words, what they are, and what to do. */
const PROVIDER_TYPES: [string, string, string][] = [
  ["ALIAS ANAME APEXALIAS", "a provider's own type", ADDRESSES],
  ["AWS R53_ALIAS", "the provider Route 53's own alias", ADDRESSES],
  ["AZURE_ALIAS", "the provider Azure's own alias", ADDRESSES],
  ["AKAMAICDN AKAMAITLC", "the provider Akamai's own type", ADDRESSES],
  ["POOL", "a provider's own type", "replace it with a CNAME to one of the pool's names"],
  ["URL URL301 URLFWD FRAME HTTPRED REDIRECT", "a provider's own type", REDIRECT],
  ["LUA", "a provider's own type (PowerDNS)", "replace it with the records that its script gives"],
  ["WINS WINSR NBSTAT", "a provider's own type (Windows DNS)", "remove the line"],
];

/** Why a word is no type, if it is a provider's own. */
export function providerTypeReason(word: string): string | undefined {
  const upper = word.toUpperCase();
  const found = PROVIDER_TYPES.find(([words]) => words.split(" ").includes(upper));
  return found && `found ${upper}, which is ${found[1]} and not one of the DNS; ${found[2]}`;
}
