// Uses each way in which an ES module can import dns-packet.
import packet, { decode, RECURSION_DESIRED } from "dns-packet";
import rcodes from "dns-packet/rcodes";
import { toType } from "dns-packet/types.js";

const { flag_rd } = decode(packet.encode({ flags: RECURSION_DESIRED }));
console.log(flag_rd, rcodes.toString(3), toType("SRV"));
