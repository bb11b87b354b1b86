export { bitMask, type DissectNode, errorsOf } from "../runtime/dissect/node.js";
export { type DissectOptions, dissect } from "./dissect.js";
