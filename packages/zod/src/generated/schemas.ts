// Generated from schema/message.ts, schema/records/, schema/options/, schema/params/. Do not edit.

import { UNICAST_FORM } from "../form.js";
import { ednsOf, headerOf, messageOf, questionOf } from "./message.js";
import {
  chainOption,
  chainOptionData,
  clientSubnetOption,
  clientSubnetOptionData,
  clientTagOption,
  clientTagOptionData,
  cookieOption,
  cookieOptionData,
  dauOption,
  dauOptionData,
  deviceidOption,
  deviceidOptionData,
  dhuOption,
  dhuOptionData,
  edeExtraTextLanguageOption,
  edeExtraTextLanguageOptionData,
  edeOption,
  edeOptionData,
  expireOption,
  expireOptionData,
  filteringContactOption,
  filteringContactOptionData,
  filteringDbOption,
  filteringDbOptionData,
  filteringOrganizationOption,
  filteringOrganizationOptionData,
  keyTagOption,
  keyTagOptionData,
  llqOption,
  llqOptionData,
  mqtypeQueryOption,
  mqtypeQueryOptionData,
  mqtypeResponseOption,
  mqtypeResponseOptionData,
  n3uOption,
  n3uOptionData,
  nsidOption,
  nsidOptionData,
  paddingOption,
  paddingOptionData,
  rawOption,
  reportChannelOption,
  reportChannelOptionData,
  serverTagOption,
  serverTagOptionData,
  structuredDnsErrorOption,
  structuredDnsErrorOptionData,
  tcpKeepaliveOption,
  tcpKeepaliveOptionData,
  umbrellaIdentOption,
  umbrellaIdentOptionData,
  updateLeaseOption,
  updateLeaseOptionData,
  zoneversionOption,
  zoneversionOptionData,
} from "./options.js";
import {
  alpnParam,
  docpathParam,
  dohpathParam,
  echParam,
  ipv4hintParam,
  ipv6hintParam,
  mandatoryParam,
  noDefaultAlpnParam,
  ohttpParam,
  portParam,
  svcParams,
  tlsSupportedGroupsParam,
} from "./params.js";
import {
  a6Data,
  a6Record,
  aaaaData,
  aaaaRecord,
  aData,
  afsdbData,
  afsdbRecord,
  amtrelayData,
  amtrelayRecord,
  aplData,
  aplRecord,
  aRecord,
  atmaData,
  atmaRecord,
  avcData,
  avcRecord,
  bridData,
  bridRecord,
  caaData,
  caaRecord,
  cdnskeyData,
  cdnskeyRecord,
  cdsData,
  cdsRecord,
  certData,
  certRecord,
  claData,
  claRecord,
  cnameData,
  cnameRecord,
  csyncData,
  csyncRecord,
  dhcidData,
  dhcidRecord,
  dlvData,
  dlvRecord,
  dnameData,
  dnameRecord,
  dnskeyData,
  dnskeyRecord,
  doaData,
  doaRecord,
  dsData,
  dsRecord,
  dsyncData,
  dsyncRecord,
  eidData,
  eidRecord,
  emptyRecord,
  eui48Data,
  eui48Record,
  eui64Data,
  eui64Record,
  gidData,
  gidRecord,
  gposData,
  gposRecord,
  hhitData,
  hhitRecord,
  hinfoData,
  hinfoRecord,
  hipData,
  hipRecord,
  httpsData,
  httpsRecord,
  ipnData,
  ipnRecord,
  ipseckeyData,
  ipseckeyRecord,
  isdnData,
  isdnRecord,
  isoData,
  isoRecord,
  keyData,
  keyRecord,
  kxData,
  kxRecord,
  l32Data,
  l32Record,
  l64Data,
  l64Record,
  locData,
  locRecord,
  lpData,
  lpRecord,
  mbData,
  mbRecord,
  mdData,
  mdRecord,
  mfData,
  mfRecord,
  mgData,
  mgRecord,
  minfoData,
  minfoRecord,
  mrData,
  mrRecord,
  mxData,
  mxRecord,
  naptrData,
  naptrRecord,
  nidData,
  nidRecord,
  nimlocData,
  nimlocRecord,
  ninfoData,
  ninfoRecord,
  nsapData,
  nsapPtrData,
  nsapPtrRecord,
  nsapRecord,
  nsData,
  nsec3Data,
  nsec3paramData,
  nsec3paramRecord,
  nsec3Record,
  nsecData,
  nsecRecord,
  nsRecord,
  nullData,
  nullRecord,
  nxtData,
  nxtRecord,
  openpgpkeyData,
  openpgpkeyRecord,
  ptrData,
  ptrRecord,
  pxData,
  pxRecord,
  rawRecord,
  resinfoData,
  resinfoRecord,
  rkeyData,
  rkeyRecord,
  rpData,
  rpRecord,
  rrsigData,
  rrsigRecord,
  rtData,
  rtRecord,
  sigData,
  sigRecord,
  sinkData,
  sinkRecord,
  smimeaData,
  smimeaRecord,
  soaData,
  soaRecord,
  spfData,
  spfRecord,
  srvData,
  srvRecord,
  sshfpData,
  sshfpRecord,
  svcbData,
  svcbRecord,
  taData,
  talinkData,
  talinkRecord,
  taRecord,
  tkeyData,
  tkeyRecord,
  tlsaData,
  tlsaRecord,
  tsigData,
  tsigRecord,
  txtData,
  txtRecord,
  uidData,
  uidRecord,
  uinfoData,
  uinfoRecord,
  uneceData,
  uneceRecord,
  unspecData,
  unspecRecord,
  uriData,
  uriRecord,
  walletData,
  walletRecord,
  wksData,
  wksRecord,
  x25Data,
  x25Record,
  zonemdData,
  zonemdRecord,
} from "./records.js";

/** Exactly what `encode` accepts, the total size and unknown keys aside. */
export const messageSchema = messageOf(UNICAST_FORM);

/** Opens every message. */
export const headerSchema = headerOf(UNICAST_FORM);

/** Says which records are wanted. */
export const questionSchema = questionOf(UNICAST_FORM);

/** Extends the header with a payload size, more flags and options. */
export const ednsSchema = ednsOf(UNICAST_FORM);

/** A record in the generic spelling, with raw data. */
export const rawRecordSchema = rawRecord(UNICAST_FORM);

/** A record of an UPDATE that has no data. */
export const emptyRecordSchema = emptyRecord(UNICAST_FORM);

/** An option in the generic spelling, with raw data. */
export const rawOptionSchema = rawOption(UNICAST_FORM);

/** Gives an IPv4 address of the owner. */
export const aRecordSchema = aRecord(UNICAST_FORM);

/** The data of A. */
export const aDataSchema = aData(UNICAST_FORM);

/** Names an authoritative server for the zone at the owner. */
export const nsRecordSchema = nsRecord(UNICAST_FORM);

/** The data of NS. */
export const nsDataSchema = nsData(UNICAST_FORM);

/** Names a host that delivers mail for the owner. */
export const mdRecordSchema = mdRecord(UNICAST_FORM);

/** The data of MD. */
export const mdDataSchema = mdData(UNICAST_FORM);

/** Names a host that forwards mail for the owner. */
export const mfRecordSchema = mfRecord(UNICAST_FORM);

/** The data of MF. */
export const mfDataSchema = mfData(UNICAST_FORM);

/** Makes the owner an alias of another name. */
export const cnameRecordSchema = cnameRecord(UNICAST_FORM);

/** The data of CNAME. */
export const cnameDataSchema = cnameData(UNICAST_FORM);

/** Starts a zone and sets its serial number and timers. */
export const soaRecordSchema = soaRecord(UNICAST_FORM);

/** The data of SOA. */
export const soaDataSchema = soaData(UNICAST_FORM);

/** Names the host that holds the mailbox at the owner. */
export const mbRecordSchema = mbRecord(UNICAST_FORM);

/** The data of MB. */
export const mbDataSchema = mbData(UNICAST_FORM);

/** Names a mailbox that belongs to the mail group at the owner. */
export const mgRecordSchema = mgRecord(UNICAST_FORM);

/** The data of MG. */
export const mgDataSchema = mgData(UNICAST_FORM);

/** Gives the new name of a renamed mailbox. */
export const mrRecordSchema = mrRecord(UNICAST_FORM);

/** The data of MR. */
export const mrDataSchema = mrData(UNICAST_FORM);

/** Carries arbitrary bytes. */
export const nullRecordSchema = nullRecord(UNICAST_FORM);

/** The data of NULL. */
export const nullDataSchema = nullData(UNICAST_FORM);

/** Lists the ports that one address serves over one protocol. */
export const wksRecordSchema = wksRecord(UNICAST_FORM);

/** The data of WKS. */
export const wksDataSchema = wksData(UNICAST_FORM);

/** Points to another name, as in reverse lookups and service discovery. */
export const ptrRecordSchema = ptrRecord(UNICAST_FORM);

/** The data of PTR. */
export const ptrDataSchema = ptrData(UNICAST_FORM);

/** Describes a host's hardware and operating system. */
export const hinfoRecordSchema = hinfoRecord(UNICAST_FORM);

/** The data of HINFO. */
export const hinfoDataSchema = hinfoData(UNICAST_FORM);

/** Names the mailboxes that look after a mailing list. */
export const minfoRecordSchema = minfoRecord(UNICAST_FORM);

/** The data of MINFO. */
export const minfoDataSchema = minfoData(UNICAST_FORM);

/** Names a host that accepts mail for the owner. */
export const mxRecordSchema = mxRecord(UNICAST_FORM);

/** The data of MX. */
export const mxDataSchema = mxData(UNICAST_FORM);

/** Carries text whose meaning depends on the owner and the application. */
export const txtRecordSchema = txtRecord(UNICAST_FORM);

/** The data of TXT. */
export const txtDataSchema = txtData(UNICAST_FORM);

/** Names the person responsible for the owner. */
export const rpRecordSchema = rpRecord(UNICAST_FORM);

/** The data of RP. */
export const rpDataSchema = rpData(UNICAST_FORM);

/** Names a database server of an AFS or DCE cell. */
export const afsdbRecordSchema = afsdbRecord(UNICAST_FORM);

/** The data of AFSDB. */
export const afsdbDataSchema = afsdbData(UNICAST_FORM);

/** Gives the X.25 address of the owner. */
export const x25RecordSchema = x25Record(UNICAST_FORM);

/** The data of X25. */
export const x25DataSchema = x25Data(UNICAST_FORM);

/** Gives the ISDN number of the owner. */
export const isdnRecordSchema = isdnRecord(UNICAST_FORM);

/** The data of ISDN. */
export const isdnDataSchema = isdnData(UNICAST_FORM);

/** Names a host through which the owner can be reached. */
export const rtRecordSchema = rtRecord(UNICAST_FORM);

/** The data of RT. */
export const rtDataSchema = rtData(UNICAST_FORM);

/** Gives an OSI network address of the owner. */
export const nsapRecordSchema = nsapRecord(UNICAST_FORM);

/** The data of NSAP. */
export const nsapDataSchema = nsapData(UNICAST_FORM);

/** Maps an OSI network address back to a name. */
export const nsapPtrRecordSchema = nsapPtrRecord(UNICAST_FORM);

/** The data of NSAP-PTR. */
export const nsapPtrDataSchema = nsapPtrData(UNICAST_FORM);

/** Signs a whole message, as SIG(0), or an RRset in the first version of DNSSEC. */
export const sigRecordSchema = sigRecord(UNICAST_FORM);

/** The data of SIG. */
export const sigDataSchema = sigData(UNICAST_FORM);

/** Publishes a public key for SIG(0) or TKEY. */
export const keyRecordSchema = keyRecord(UNICAST_FORM);

/** The data of KEY. */
export const keyDataSchema = keyData(UNICAST_FORM);

/** Maps between Internet and X.400 mail addresses. */
export const pxRecordSchema = pxRecord(UNICAST_FORM);

/** The data of PX. */
export const pxDataSchema = pxData(UNICAST_FORM);

/** Gives the position of the owner as decimal strings. */
export const gposRecordSchema = gposRecord(UNICAST_FORM);

/** The data of GPOS. */
export const gposDataSchema = gposData(UNICAST_FORM);

/** Gives an IPv6 address of the owner. */
export const aaaaRecordSchema = aaaaRecord(UNICAST_FORM);

/** The data of AAAA. */
export const aaaaDataSchema = aaaaData(UNICAST_FORM);

/** Gives the position and size of the owner on the globe. */
export const locRecordSchema = locRecord(UNICAST_FORM);

/** The data of LOC. */
export const locDataSchema = locData(UNICAST_FORM);

/** Proves that names and types are absent, in the first version of DNSSEC. */
export const nxtRecordSchema = nxtRecord(UNICAST_FORM);

/** The data of NXT. */
export const nxtDataSchema = nxtData(UNICAST_FORM);

/** Gives the Nimrod endpoint identifier of the owner. */
export const eidRecordSchema = eidRecord(UNICAST_FORM);

/** The data of EID. */
export const eidDataSchema = eidData(UNICAST_FORM);

/** Gives a Nimrod locator of the owner. */
export const nimlocRecordSchema = nimlocRecord(UNICAST_FORM);

/** The data of NIMLOC. */
export const nimlocDataSchema = nimlocData(UNICAST_FORM);

/** Names a host and port that offer a service. */
export const srvRecordSchema = srvRecord(UNICAST_FORM);

/** The data of SRV. */
export const srvDataSchema = srvData(UNICAST_FORM);

/** Gives an ATM address of the owner. */
export const atmaRecordSchema = atmaRecord(UNICAST_FORM);

/** The data of ATMA. */
export const atmaDataSchema = atmaData(UNICAST_FORM);

/** Gives a rule that rewrites a string into a URI or the next name to look up. */
export const naptrRecordSchema = naptrRecord(UNICAST_FORM);

/** The data of NAPTR. */
export const naptrDataSchema = naptrData(UNICAST_FORM);

/** Names a host that negotiates keys on behalf of the owner. */
export const kxRecordSchema = kxRecord(UNICAST_FORM);

/** The data of KX. */
export const kxDataSchema = kxData(UNICAST_FORM);

/** Stores a certificate or revocation list, or a link to one. */
export const certRecordSchema = certRecord(UNICAST_FORM);

/** The data of CERT. */
export const certDataSchema = certData(UNICAST_FORM);

/** Gives the end of an IPv6 address and names the record with the rest. */
export const a6RecordSchema = a6Record(UNICAST_FORM);

/** The data of A6. */
export const a6DataSchema = a6Data(UNICAST_FORM);

/** Redirects every name below the owner to the same name below another. */
export const dnameRecordSchema = dnameRecord(UNICAST_FORM);

/** The data of DNAME. */
export const dnameDataSchema = dnameData(UNICAST_FORM);

/** Carries structured data that has no type of its own. */
export const sinkRecordSchema = sinkRecord(UNICAST_FORM);

/** The data of SINK. */
export const sinkDataSchema = sinkData(UNICAST_FORM);

/** Lists address ranges, each included or excluded. */
export const aplRecordSchema = aplRecord(UNICAST_FORM);

/** The data of APL. */
export const aplDataSchema = aplData(UNICAST_FORM);

/** Identifies, in the parent zone, a key of a signed child zone. */
export const dsRecordSchema = dsRecord(UNICAST_FORM);

/** The data of DS. */
export const dsDataSchema = dsData(UNICAST_FORM);

/** Publishes the fingerprint of a host's SSH key. */
export const sshfpRecordSchema = sshfpRecord(UNICAST_FORM);

/** The data of SSHFP. */
export const sshfpDataSchema = sshfpData(UNICAST_FORM);

/** Publishes an IPsec key and the gateway to use it with. */
export const ipseckeyRecordSchema = ipseckeyRecord(UNICAST_FORM);

/** The data of IPSECKEY. */
export const ipseckeyDataSchema = ipseckeyData(UNICAST_FORM);

/** Signs one RRset for DNSSEC. */
export const rrsigRecordSchema = rrsigRecord(UNICAST_FORM);

/** The data of RRSIG. */
export const rrsigDataSchema = rrsigData(UNICAST_FORM);

/** Proves that names and types are absent by linking to the next name. */
export const nsecRecordSchema = nsecRecord(UNICAST_FORM);

/** The data of NSEC. */
export const nsecDataSchema = nsecData(UNICAST_FORM);

/** Publishes a key that verifies a zone's signatures. */
export const dnskeyRecordSchema = dnskeyRecord(UNICAST_FORM);

/** The data of DNSKEY. */
export const dnskeyDataSchema = dnskeyData(UNICAST_FORM);

/** Records which DHCP client a name belongs to. */
export const dhcidRecordSchema = dhcidRecord(UNICAST_FORM);

/** The data of DHCID. */
export const dhcidDataSchema = dhcidData(UNICAST_FORM);

/** Proves that names and types are absent by linking hashes of names. */
export const nsec3RecordSchema = nsec3Record(UNICAST_FORM);

/** The data of NSEC3. */
export const nsec3DataSchema = nsec3Data(UNICAST_FORM);

/** Tells a zone's servers how its NSEC3 hashes are made. */
export const nsec3paramRecordSchema = nsec3paramRecord(UNICAST_FORM);

/** The data of NSEC3PARAM. */
export const nsec3paramDataSchema = nsec3paramData(UNICAST_FORM);

/** Binds a certificate or public key to a TLS service. */
export const tlsaRecordSchema = tlsaRecord(UNICAST_FORM);

/** The data of TLSA. */
export const tlsaDataSchema = tlsaData(UNICAST_FORM);

/** Binds an S/MIME certificate or public key to a mail address. */
export const smimeaRecordSchema = smimeaRecord(UNICAST_FORM);

/** The data of SMIMEA. */
export const smimeaDataSchema = smimeaData(UNICAST_FORM);

/** Publishes a host's identity and rendezvous servers for the Host Identity Protocol. */
export const hipRecordSchema = hipRecord(UNICAST_FORM);

/** The data of HIP. */
export const hipDataSchema = hipData(UNICAST_FORM);

/** Describes the current status of a zone in free text. */
export const ninfoRecordSchema = ninfoRecord(UNICAST_FORM);

/** The data of NINFO. */
export const ninfoDataSchema = ninfoData(UNICAST_FORM);

/** Publishes a key for encrypted NAPTR records. */
export const rkeyRecordSchema = rkeyRecord(UNICAST_FORM);

/** The data of RKEY. */
export const rkeyDataSchema = rkeyData(UNICAST_FORM);

/** Links the entries in a history of a zone's trust anchors. */
export const talinkRecordSchema = talinkRecord(UNICAST_FORM);

/** The data of TALINK. */
export const talinkDataSchema = talinkData(UNICAST_FORM);

/** Tells the parent zone which DS record to publish. */
export const cdsRecordSchema = cdsRecord(UNICAST_FORM);

/** The data of CDS. */
export const cdsDataSchema = cdsData(UNICAST_FORM);

/** Tells the parent zone which key to make a DS record from. */
export const cdnskeyRecordSchema = cdnskeyRecord(UNICAST_FORM);

/** The data of CDNSKEY. */
export const cdnskeyDataSchema = cdnskeyData(UNICAST_FORM);

/** Publishes the OpenPGP key of a mail address. */
export const openpgpkeyRecordSchema = openpgpkeyRecord(UNICAST_FORM);

/** The data of OPENPGPKEY. */
export const openpgpkeyDataSchema = openpgpkeyData(UNICAST_FORM);

/** Asks the parent zone to copy delegation records from the child. */
export const csyncRecordSchema = csyncRecord(UNICAST_FORM);

/** The data of CSYNC. */
export const csyncDataSchema = csyncData(UNICAST_FORM);

/** Gives a digest of a whole zone, so that a copy can be verified. */
export const zonemdRecordSchema = zonemdRecord(UNICAST_FORM);

/** The data of ZONEMD. */
export const zonemdDataSchema = zonemdData(UNICAST_FORM);

/** Names an endpoint of a service and says how to connect to it. */
export const svcbRecordSchema = svcbRecord(UNICAST_FORM);

/** The data of SVCB. */
export const svcbDataSchema = svcbData(UNICAST_FORM);

/** Names an endpoint of a web origin and says how to connect to it. */
export const httpsRecordSchema = httpsRecord(UNICAST_FORM);

/** The data of HTTPS. */
export const httpsDataSchema = httpsData(UNICAST_FORM);

/** Tells a child zone where to report changes to its delegation. */
export const dsyncRecordSchema = dsyncRecord(UNICAST_FORM);

/** The data of DSYNC. */
export const dsyncDataSchema = dsyncData(UNICAST_FORM);

/** Publishes the registration of a drone's hierarchical host identity tag. */
export const hhitRecordSchema = hhitRecord(UNICAST_FORM);

/** The data of HHIT. */
export const hhitDataSchema = hhitData(UNICAST_FORM);

/** Publishes the static part of a drone's broadcast remote identification. */
export const bridRecordSchema = bridRecord(UNICAST_FORM);

/** The data of BRID. */
export const bridDataSchema = bridData(UNICAST_FORM);

/** Carries a unit, place or other code from a UNECE Recommendation. */
export const uneceRecordSchema = uneceRecord(UNICAST_FORM);

/** The data of UNECE. */
export const uneceDataSchema = uneceData(UNICAST_FORM);

/** Carries a country, currency or language code from an ISO standard. */
export const isoRecordSchema = isoRecord(UNICAST_FORM);

/** The data of ISO. */
export const isoDataSchema = isoData(UNICAST_FORM);

/** Says which hosts may send mail for the owner. */
export const spfRecordSchema = spfRecord(UNICAST_FORM);

/** The data of SPF. */
export const spfDataSchema = spfData(UNICAST_FORM);

/** A reserved code, once used for information about a user. */
export const uinfoRecordSchema = uinfoRecord(UNICAST_FORM);

/** The data of UINFO. */
export const uinfoDataSchema = uinfoData(UNICAST_FORM);

/** A reserved code, once used for a user ID. */
export const uidRecordSchema = uidRecord(UNICAST_FORM);

/** The data of UID. */
export const uidDataSchema = uidData(UNICAST_FORM);

/** A reserved code, once used for a group ID. */
export const gidRecordSchema = gidRecord(UNICAST_FORM);

/** The data of GID. */
export const gidDataSchema = gidData(UNICAST_FORM);

/** A reserved code, once used for data of no stated format. */
export const unspecRecordSchema = unspecRecord(UNICAST_FORM);

/** The data of UNSPEC. */
export const unspecDataSchema = unspecData(UNICAST_FORM);

/** Gives an ILNP node identifier of the owner. */
export const nidRecordSchema = nidRecord(UNICAST_FORM);

/** The data of NID. */
export const nidDataSchema = nidData(UNICAST_FORM);

/** Gives an ILNPv4 locator of the owner. */
export const l32RecordSchema = l32Record(UNICAST_FORM);

/** The data of L32. */
export const l32DataSchema = l32Data(UNICAST_FORM);

/** Gives an ILNPv6 locator of the owner. */
export const l64RecordSchema = l64Record(UNICAST_FORM);

/** The data of L64. */
export const l64DataSchema = l64Data(UNICAST_FORM);

/** Names the network whose ILNP locators the owner uses. */
export const lpRecordSchema = lpRecord(UNICAST_FORM);

/** The data of LP. */
export const lpDataSchema = lpData(UNICAST_FORM);

/** Gives a 48-bit hardware address of the owner. */
export const eui48RecordSchema = eui48Record(UNICAST_FORM);

/** The data of EUI48. */
export const eui48DataSchema = eui48Data(UNICAST_FORM);

/** Gives a 64-bit hardware address of the owner. */
export const eui64RecordSchema = eui64Record(UNICAST_FORM);

/** The data of EUI64. */
export const eui64DataSchema = eui64Data(UNICAST_FORM);

/** Sets up or deletes a secret key for TSIG. */
export const tkeyRecordSchema = tkeyRecord(UNICAST_FORM);

/** The data of TKEY. */
export const tkeyDataSchema = tkeyData(UNICAST_FORM);

/** Authenticates one message with a shared secret. */
export const tsigRecordSchema = tsigRecord(UNICAST_FORM);

/** The data of TSIG. */
export const tsigDataSchema = tsigData(UNICAST_FORM);

/** Gives a URI at which a service is offered. */
export const uriRecordSchema = uriRecord(UNICAST_FORM);

/** The data of URI. */
export const uriDataSchema = uriData(UNICAST_FORM);

/** Says which certificate authorities may issue for the owner. */
export const caaRecordSchema = caaRecord(UNICAST_FORM);

/** The data of CAA. */
export const caaDataSchema = caaData(UNICAST_FORM);

/** Describes an application so that network devices can classify its traffic. */
export const avcRecordSchema = avcRecord(UNICAST_FORM);

/** The data of AVC. */
export const avcDataSchema = avcData(UNICAST_FORM);

/** Carries or points to an object of the Digital Object Architecture. */
export const doaRecordSchema = doaRecord(UNICAST_FORM);

/** The data of DOA. */
export const doaDataSchema = doaData(UNICAST_FORM);

/** Names a relay that tunnels multicast traffic from a source. */
export const amtrelayRecordSchema = amtrelayRecord(UNICAST_FORM);

/** The data of AMTRELAY. */
export const amtrelayDataSchema = amtrelayData(UNICAST_FORM);

/** Lists a resolver's features as keys and values. */
export const resinfoRecordSchema = resinfoRecord(UNICAST_FORM);

/** The data of RESINFO. */
export const resinfoDataSchema = resinfoData(UNICAST_FORM);

/** Publishes a currency and the address of a wallet that accepts it. */
export const walletRecordSchema = walletRecord(UNICAST_FORM);

/** The data of WALLET. */
export const walletDataSchema = walletData(UNICAST_FORM);

/** Lists the convergence-layer adapters of a Bundle Protocol node. */
export const claRecordSchema = claRecord(UNICAST_FORM);

/** The data of CLA. */
export const claDataSchema = claData(UNICAST_FORM);

/** Gives the number of a Bundle Protocol node. */
export const ipnRecordSchema = ipnRecord(UNICAST_FORM);

/** The data of IPN. */
export const ipnDataSchema = ipnData(UNICAST_FORM);

/** Identifies a zone's key on behalf of a trust authority. */
export const taRecordSchema = taRecord(UNICAST_FORM);

/** The data of TA. */
export const taDataSchema = taData(UNICAST_FORM);

/** Identifies a zone's key in a lookaside registry instead of its parent. */
export const dlvRecordSchema = dlvRecord(UNICAST_FORM);

/** The data of DLV. */
export const dlvDataSchema = dlvData(UNICAST_FORM);

/** Sets up and maintains a long-lived query, whose answers are pushed as they change. */
export const llqOptionSchema = llqOption(UNICAST_FORM);

/** The data of LLQ. */
export const llqOptionDataSchema = llqOptionData(UNICAST_FORM);

/** Limits how long the records of an UPDATE last unless they are refreshed. */
export const updateLeaseOptionSchema = updateLeaseOption(UNICAST_FORM);

/** The data of UPDATE-LEASE. */
export const updateLeaseOptionDataSchema = updateLeaseOptionData(UNICAST_FORM);

/** Asks for, or gives, the identity of the server that answers. */
export const nsidOptionSchema = nsidOption(UNICAST_FORM);

/** The data of NSID. */
export const nsidOptionDataSchema = nsidOptionData(UNICAST_FORM);

/** Lists the signing algorithms that a validator understands. */
export const dauOptionSchema = dauOption(UNICAST_FORM);

/** The data of DAU. */
export const dauOptionDataSchema = dauOptionData(UNICAST_FORM);

/** Lists the DS digest types that a validator understands. */
export const dhuOptionSchema = dhuOption(UNICAST_FORM);

/** The data of DHU. */
export const dhuOptionDataSchema = dhuOptionData(UNICAST_FORM);

/** Lists the NSEC3 hash functions that a validator understands. */
export const n3uOptionSchema = n3uOption(UNICAST_FORM);

/** The data of N3U. */
export const n3uOptionDataSchema = n3uOptionData(UNICAST_FORM);

/** Tells a server which network a query came from, so that it can tailor the answer. */
export const clientSubnetOptionSchema = clientSubnetOption(UNICAST_FORM);

/** The data of CLIENT-SUBNET. */
export const clientSubnetOptionDataSchema = clientSubnetOptionData(UNICAST_FORM);

/** Asks for, or gives, the time until a copy of a zone expires. */
export const expireOptionSchema = expireOption(UNICAST_FORM);

/** The data of EXPIRE. */
export const expireOptionDataSchema = expireOptionData(UNICAST_FORM);

/** Lets a client and a server recognise each other, to resist forged messages. */
export const cookieOptionSchema = cookieOption(UNICAST_FORM);

/** The data of COOKIE. */
export const cookieOptionDataSchema = cookieOptionData(UNICAST_FORM);

/** Asks for, or gives, the time that an idle TCP connection may stay open. */
export const tcpKeepaliveOptionSchema = tcpKeepaliveOption(UNICAST_FORM);

/** The data of TCP-KEEPALIVE. */
export const tcpKeepaliveOptionDataSchema = tcpKeepaliveOptionData(UNICAST_FORM);

/** Lengthens an encrypted message to hide its true size. */
export const paddingOptionSchema = paddingOption(UNICAST_FORM);

/** The data of PADDING. */
export const paddingOptionDataSchema = paddingOptionData(UNICAST_FORM);

/** Asks a resolver to add the records that validate its answer. */
export const chainOptionSchema = chainOption(UNICAST_FORM);

/** The data of CHAIN. */
export const chainOptionDataSchema = chainOptionData(UNICAST_FORM);

/** Tells a server which trust anchors a validator uses for the zone. */
export const keyTagOptionSchema = keyTagOption(UNICAST_FORM);

/** The data of KEY-TAG. */
export const keyTagOptionDataSchema = keyTagOptionData(UNICAST_FORM);

/** Gives the cause of an error, or a remark on an answer, beyond the RCODE. */
export const edeOptionSchema = edeOption(UNICAST_FORM);

/** The data of EDE. */
export const edeOptionDataSchema = edeOptionData(UNICAST_FORM);

/** Passes an opaque number from a client to a server. */
export const clientTagOptionSchema = clientTagOption(UNICAST_FORM);

/** The data of CLIENT-TAG. */
export const clientTagOptionDataSchema = clientTagOptionData(UNICAST_FORM);

/** Passes an opaque number from a server to a client. */
export const serverTagOptionSchema = serverTagOption(UNICAST_FORM);

/** The data of SERVER-TAG. */
export const serverTagOptionDataSchema = serverTagOptionData(UNICAST_FORM);

/** Tells a resolver where to report errors that it finds in a zone. */
export const reportChannelOptionSchema = reportChannelOption(UNICAST_FORM);

/** The data of REPORT-CHANNEL. */
export const reportChannelOptionDataSchema = reportChannelOptionData(UNICAST_FORM);

/** Asks for, or gives, the version of the zone that an answer came from. */
export const zoneversionOptionSchema = zoneversionOption(UNICAST_FORM);

/** The data of ZONEVERSION. */
export const zoneversionOptionDataSchema = zoneversionOptionData(UNICAST_FORM);

/** Asks for more types at the same name in one query. */
export const mqtypeQueryOptionSchema = mqtypeQueryOption(UNICAST_FORM);

/** The data of MQTYPE-QUERY. */
export const mqtypeQueryOptionDataSchema = mqtypeQueryOptionData(UNICAST_FORM);

/** Says which of the extra types a reply answers in full. */
export const mqtypeResponseOptionSchema = mqtypeResponseOption(UNICAST_FORM);

/** The data of MQTYPE-RESPONSE. */
export const mqtypeResponseOptionDataSchema = mqtypeResponseOptionData(UNICAST_FORM);

/** Gives the language of the text in an extended error. */
export const edeExtraTextLanguageOptionSchema = edeExtraTextLanguageOption(UNICAST_FORM);

/** The data of EDE-EXTRA-TEXT-LANGUAGE. */
export const edeExtraTextLanguageOptionDataSchema = edeExtraTextLanguageOptionData(UNICAST_FORM);

/** Gives a URI at which to ask about a filtered answer. */
export const filteringContactOptionSchema = filteringContactOption(UNICAST_FORM);

/** The data of FILTERING-CONTACT. */
export const filteringContactOptionDataSchema = filteringContactOptionData(UNICAST_FORM);

/** Names the organization that filtered an answer. */
export const filteringOrganizationOptionSchema = filteringOrganizationOption(UNICAST_FORM);

/** The data of FILTERING-ORGANIZATION. */
export const filteringOrganizationOptionDataSchema = filteringOrganizationOptionData(UNICAST_FORM);

/** Names the list that caused an answer to be filtered. */
export const filteringDbOptionSchema = filteringDbOption(UNICAST_FORM);

/** The data of FILTERING-DB. */
export const filteringDbOptionDataSchema = filteringDbOptionData(UNICAST_FORM);

/** Says that a client can read JSON in the text of an extended error. */
export const structuredDnsErrorOptionSchema = structuredDnsErrorOption(UNICAST_FORM);

/** The data of STRUCTURED-DNS-ERROR. */
export const structuredDnsErrorOptionDataSchema = structuredDnsErrorOptionData(UNICAST_FORM);

/** Identifies a query's organization and client to Cisco Umbrella. */
export const umbrellaIdentOptionSchema = umbrellaIdentOption(UNICAST_FORM);

/** The data of UMBRELLA-IDENT. */
export const umbrellaIdentOptionDataSchema = umbrellaIdentOptionData(UNICAST_FORM);

/** Identifies the device that forwards a query to Cisco Umbrella. */
export const deviceidOptionSchema = deviceidOption(UNICAST_FORM);

/** The data of DEVICEID. */
export const deviceidOptionDataSchema = deviceidOptionData(UNICAST_FORM);

/** Service parameters. */
export const svcParamsSchema = svcParams(UNICAST_FORM);

/** Lists the parameters that a client must understand to use the record. */
export const mandatoryParamSchema = mandatoryParam(UNICAST_FORM);

/** Lists the application protocols that the endpoint speaks. */
export const alpnParamSchema = alpnParam(UNICAST_FORM);

/** Says that the endpoint lacks the scheme's default protocol. */
export const noDefaultAlpnParamSchema = noDefaultAlpnParam(UNICAST_FORM);

/** Gives the TCP or UDP port of the endpoint. */
export const portParamSchema = portParam(UNICAST_FORM);

/** Lists IPv4 addresses to try until the target's A records arrive. */
export const ipv4hintParamSchema = ipv4hintParam(UNICAST_FORM);

/** Gives the configurations with which to encrypt a TLS ClientHello. */
export const echParamSchema = echParam(UNICAST_FORM);

/** Lists IPv6 addresses to try until the target's AAAA records arrive. */
export const ipv6hintParamSchema = ipv6hintParam(UNICAST_FORM);

/** Gives the relative URI template of a DNS over HTTPS service. */
export const dohpathParamSchema = dohpathParam(UNICAST_FORM);

/** Says that the service can be reached through Oblivious HTTP. */
export const ohttpParamSchema = ohttpParam(UNICAST_FORM);

/** Lists the endpoint's TLS key exchange groups, the preferred one first. */
export const tlsSupportedGroupsParamSchema = tlsSupportedGroupsParam(UNICAST_FORM);

/** Gives the path of a DNS over CoAP service, one item for each segment. */
export const docpathParamSchema = docpathParam(UNICAST_FORM);
