// Generated from schema/params/. Do not edit.

import type { SvcParams } from "@dnswire/codec";
import {
  paramConverter,
  paramTable,
  writeIpv4,
  writeIpv6,
  writeParam,
  writeParamKeys,
  writeString,
  writeText,
} from "@dnswire/codec/internal";
import { agreeing, described } from "../codec-checks.js";
import { type Form, perForm } from "../form.js";
import { paramsSchema } from "../params.js";
import {
  booleanSchema,
  bytesSchema,
  codeSchema,
  integerSchema,
  listSchema,
  type Schema,
  stringSchema,
} from "../values.js";

/** Lists the parameters that a client must understand to use the record. */
export const mandatoryParam = perForm((form) =>
  described(
    agreeing(form, listSchema(codeSchema(paramTable), 1), (value) =>
      writeParamKeys(value, "", paramTable),
    ),
    "Lists the parameters that a client must understand to use the record.",
  ),
);

/** Lists the application protocols that the endpoint speaks. */
export const alpnParam = perForm((form) =>
  described(
    listSchema(
      stringSchema(form, (value) => writeString(value, "", 1), /^[\s\S]{1,255}$/),
      1,
    ),
    "Lists the application protocols that the endpoint speaks.",
  ),
);

/** Says that the endpoint lacks the scheme's default protocol. */
export const noDefaultAlpnParam = perForm(() =>
  described(booleanSchema(), "Says that the endpoint lacks the scheme's default protocol."),
);

/** Gives the TCP or UDP port of the endpoint. */
export const portParam = perForm(() =>
  described(integerSchema(65535), "Gives the TCP or UDP port of the endpoint."),
);

/** Lists IPv4 addresses to try until the target's A records arrive. */
export const ipv4hintParam = perForm((form) =>
  described(
    listSchema(
      stringSchema(
        form,
        (value) => writeIpv4(value, ""),
        /^((25[0-5]|(2[0-4]|1\d|[1-9])?\d)(\.(?!$)|$)){4}$/,
      ),
      1,
    ),
    "Lists IPv4 addresses to try until the target's A records arrive.",
  ),
);

/** Gives the configurations with which to encrypt a TLS ClientHello. */
export const echParam = perForm((form) =>
  described(
    bytesSchema(form, "base64", 0, 65535),
    "Gives the configurations with which to encrypt a TLS ClientHello.",
  ),
);

/** Lists IPv6 addresses to try until the target's AAAA records arrive. */
export const ipv6hintParam = perForm((form) =>
  described(
    listSchema(
      stringSchema(
        form,
        (value) => writeIpv6(value, ""),
        /^(?!.*::.*::)([\dA-Fa-f]{0,4}:){2,8}([\dA-Fa-f]{0,4}|[\d.]{7,15})$/,
      ),
      1,
    ),
    "Lists IPv6 addresses to try until the target's AAAA records arrive.",
  ),
);

/** Gives the relative URI template of a DNS over HTTPS service. */
export const dohpathParam = perForm((form) =>
  described(
    stringSchema(form, (value) => writeText(value, "")),
    "Gives the relative URI template of a DNS over HTTPS service.",
  ),
);

/** Says that the service can be reached through Oblivious HTTP. */
export const ohttpParam = perForm(() =>
  described(booleanSchema(), "Says that the service can be reached through Oblivious HTTP."),
);

/** Lists the endpoint's TLS key exchange groups, the preferred one first. */
export const tlsSupportedGroupsParam = perForm(() =>
  described(
    listSchema(integerSchema(65535), 1),
    "Lists the endpoint's TLS key exchange groups, the preferred one first.",
  ),
);

/** Gives the path of a DNS over CoAP service, one item for each segment. */
export const docpathParam = perForm((form) =>
  described(
    listSchema(stringSchema(form, (value) => writeString(value, "", 1), /^[\s\S]{1,255}$/)),
    "Gives the path of a DNS over CoAP service, one item for each segment.",
  ),
);

/** Service parameters. */
export function svcParams(form: Form): Schema<SvcParams> {
  return paramsSchema(
    form,
    () => ({
      mandatory: mandatoryParam(form).optional(),
      alpn: alpnParam(form).optional(),
      noDefaultAlpn: noDefaultAlpnParam(form).optional(),
      port: portParam(form).optional(),
      ipv4hint: ipv4hintParam(form).optional(),
      ech: echParam(form).optional(),
      ipv6hint: ipv6hintParam(form).optional(),
      dohpath: dohpathParam(form).optional(),
      ohttp: ohttpParam(form).optional(),
      tlsSupportedGroups: tlsSupportedGroupsParam(form).optional(),
      docpath: docpathParam(form).optional(),
    }),
    paramTable,
    writeParam,
    paramConverter,
  );
}
