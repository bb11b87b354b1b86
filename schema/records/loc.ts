import type { RecordType } from "../types.js";

export default {
  name: "LOC",
  code: 29,
  spec: "RFC 1876 §2",
  summary: "Gives the position and size of the owner on the globe.",
  note: "A size or precision is one digit times a power of ten. Zone text keeps only the first digit, as BIND does: 25m is read as 20m.",
  fields: [
    {
      name: "version",
      kind: "version",
      value: 0,
      doc: "The version of the layout; only 0 is defined.",
    },
    {
      name: "size",
      kind: "locSize",
      default: 100,
      doc: "The diameter of a sphere around the object, in centimetres.",
    },
    {
      name: "horizontalPrecision",
      kind: "locSize",
      default: 1000000,
      doc: "The diameter of the circle of error, in centimetres.",
    },
    {
      name: "verticalPrecision",
      kind: "locSize",
      default: 1000,
      doc: "The whole range of error in altitude, in centimetres.",
    },
    {
      name: "latitude",
      kind: "locLatitude",
      doc: "Thousandths of an arc second from the equator, north positive.",
    },
    {
      name: "longitude",
      kind: "locLongitude",
      doc: "Thousandths of an arc second from the prime meridian, east positive.",
    },
    { name: "altitude", kind: "locAltitude", doc: "Centimetres above the WGS 84 spheroid." },
  ],
  textOrder: [
    "latitude",
    "longitude",
    "altitude",
    "size",
    "horizontalPrecision",
    "verticalPrecision",
  ],
  rules: [
    {
      rule: "typed",
      expected: "version 0, and no exponent on a size of zero",
      spec: "RFC 1876 §2",
    },
  ],
  examples: [
    {
      text: "52 22 23.000 N 4 53 32.000 E -2.00m 1m 10000m 10m",
      wire: "001216138b3cf018810cbce0009895b8",
    },
    {
      text: "33 26 16.500 S 70 39 1.250 W 570.50m 30m 10m 2m",
      wire: "0033132278d3334c70d70f7e0099755a",
    },
  ],
} satisfies RecordType;
