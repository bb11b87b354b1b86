// Generated from schema/options/, schema/tables/. Do not edit.

import { hex } from "../../runtime/encodings.js";
import { formatBytes } from "../../runtime/text/bytes.js";
import { joinWords } from "../../runtime/text/lists.js";
import { formatName } from "../../runtime/text/names.js";
import {
  formatDump,
  formatMeaning,
  formatPlain,
  formatSize,
  formatTenths,
  optionPart,
} from "../../runtime/text/option-styles.js";
import { optionTable } from "../tables.js";
import type {
  ChainOptionData,
  ClientSubnetOptionData,
  ClientTagOptionData,
  CookieOptionData,
  DauOptionData,
  DhuOptionData,
  EdeOptionData,
  EdnsOption,
  ExpireOptionData,
  KeyTagOptionData,
  LlqOptionData,
  MqtypeQueryOptionData,
  N3uOptionData,
  NsidOptionData,
  PaddingOptionData,
  ReportChannelOptionData,
  TcpKeepaliveOptionData,
  UpdateLeaseOptionData,
  ZoneversionOptionData,
} from "../types.js";

const extendedErrorMeanings = /* @__PURE__ */ new Map([
  [0, "Other"],
  [1, "Unsupported DNSKEY Algorithm"],
  [2, "Unsupported DS Digest Type"],
  [3, "Stale Answer"],
  [4, "Forged Answer"],
  [5, "DNSSEC Indeterminate"],
  [6, "DNSSEC Bogus"],
  [7, "Signature Expired"],
  [8, "Signature Not Yet Valid"],
  [9, "DNSKEY Missing"],
  [10, "RRSIGs Missing"],
  [11, "No Zone Key Bit Set"],
  [12, "NSEC Missing"],
  [13, "Cached Error"],
  [14, "Not Ready"],
  [15, "Blocked"],
  [16, "Censored"],
  [17, "Filtered"],
  [18, "Prohibited"],
  [19, "Stale NXDOMAIN Answer"],
  [20, "Not Authoritative"],
  [21, "Not Supported"],
  [22, "No Reachable Authority"],
  [23, "Network Error"],
  [24, "Invalid Data"],
  [25, "Signature Expired before Valid"],
  [26, "Too Early"],
  [27, "Unsupported NSEC3 Iterations Value"],
  [28, "Unable to conform to policy"],
  [29, "Synthesized"],
  [30, "Invalid Query Type"],
  [31, "Rate Limited"],
  [32, "Over Quota"],
  [33, "Negative Trust Anchor"],
  [34, "New Delegation Only"],
  [35, "Blocked by Upstream DNS Server"],
]);

/** dig's word for an option that has a name. */
export function optionLabel(code: number): string {
  switch (code) {
    case 11: // TCP-KEEPALIVE
      return "TCP KEEPALIVE";
    case 12: // PADDING
      return "PAD";
    default:
      return optionTable.name(code);
  }
}

/** Takes an option as decode gives it. Returns nothing for raw data. */
export function formatTypedOption(option: EdnsOption): string | undefined {
  switch (option.type) {
    case "LLQ":
      return formatLlqOptionData(option.data);
    case "UPDATE-LEASE":
      return formatUpdateLeaseOptionData(option.data);
    case "NSID":
      return formatNsidOptionData(option.data);
    case "DAU":
      return formatDauOptionData(option.data);
    case "DHU":
      return formatDhuOptionData(option.data);
    case "N3U":
      return formatN3uOptionData(option.data);
    case "CLIENT-SUBNET":
      return formatClientSubnetOptionData(option.data);
    case "EXPIRE":
      return formatExpireOptionData(option.data);
    case "COOKIE":
      return formatCookieOptionData(option.data);
    case "TCP-KEEPALIVE":
      return formatTcpKeepaliveOptionData(option.data);
    case "PADDING":
      return formatPaddingOptionData(option.data);
    case "CHAIN":
      return formatChainOptionData(option.data);
    case "KEY-TAG":
      return formatKeyTagOptionData(option.data);
    case "EDE":
      return formatEdeOptionData(option.data);
    case "CLIENT-TAG":
    case "SERVER-TAG":
      return formatClientTagOptionData(option.data);
    case "REPORT-CHANNEL":
      return formatReportChannelOptionData(option.data);
    case "ZONEVERSION":
      return formatZoneversionOptionData(option.data);
    case "MQTYPE-QUERY":
    case "MQTYPE-RESPONSE":
      return formatMqtypeQueryOptionData(option.data);
    default:
      return undefined;
  }
}

function formatLlqOptionData({ version, opcode, error, id, lease }: LlqOptionData): string {
  return (
    optionPart("Version: ", String(version)) +
    optionPart(", Opcode: ", String(opcode)) +
    optionPart(", Error: ", String(error)) +
    optionPart(", Identifier: ", String(id)) +
    optionPart(", Lifetime: ", String(lease))
  );
}

function formatUpdateLeaseOptionData({ lease, keyLease }: UpdateLeaseOptionData): string {
  return joinWords(String(lease), keyLease === undefined ? "" : String(keyLease));
}

function formatNsidOptionData({ identifier }: NsidOptionData): string {
  return formatDump(identifier);
}

function formatDauOptionData({ algorithms }: DauOptionData): string {
  return algorithms.map((item) => String(item)).join(" ");
}

function formatDhuOptionData({ algorithms }: DhuOptionData): string {
  return algorithms.map((item) => String(item)).join(" ");
}

function formatN3uOptionData({ algorithms }: N3uOptionData): string {
  return algorithms.map((item) => String(item)).join(" ");
}

function formatClientSubnetOptionData({
  sourcePrefixLength,
  scopePrefixLength,
  address,
}: ClientSubnetOptionData): string {
  return (
    address +
    optionPart("/", String(sourcePrefixLength)) +
    optionPart("/", String(scopePrefixLength))
  );
}

function formatExpireOptionData({ expire }: ExpireOptionData): string {
  return expire === undefined ? "" : String(expire);
}

function formatCookieOptionData({ clientCookie, serverCookie }: CookieOptionData): string {
  return hex.format(clientCookie) + (serverCookie === undefined ? "" : hex.format(serverCookie));
}

function formatTcpKeepaliveOptionData({ timeout }: TcpKeepaliveOptionData): string {
  return optionPart("", timeout === undefined ? "" : formatTenths(timeout), " secs");
}

function formatPaddingOptionData({ padding }: PaddingOptionData): string {
  return optionPart("(", formatSize(padding), " bytes)");
}

function formatChainOptionData({ closestTrustPoint }: ChainOptionData): string {
  return closestTrustPoint === undefined ? "" : formatName(closestTrustPoint);
}

function formatKeyTagOptionData({ keyTags }: KeyTagOptionData): string {
  return keyTags.map((item) => String(item)).join(" ");
}

function formatEdeOptionData({ infoCode, extraText }: EdeOptionData): string {
  return (
    formatMeaning(infoCode, extendedErrorMeanings) + optionPart(": (", formatPlain(extraText), ")")
  );
}

function formatClientTagOptionData({ tag }: ClientTagOptionData): string {
  return String(tag);
}

function formatReportChannelOptionData({ agentDomain }: ReportChannelOptionData): string {
  return formatName(agentDomain);
}

function formatZoneversionOptionData({ labelCount, type, version }: ZoneversionOptionData): string {
  return joinWords(
    labelCount === undefined ? "" : String(labelCount),
    type === undefined ? "" : String(type),
    version === undefined ? "" : formatBytes(version, hex, "rest", false),
  );
}

function formatMqtypeQueryOptionData({ types }: MqtypeQueryOptionData): string {
  return types.join(" ");
}
