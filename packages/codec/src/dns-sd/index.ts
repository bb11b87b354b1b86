export {
  type AttributeValue,
  attributeBytes,
  formatAttributes,
  parseAttributes,
} from "./attributes.js";
export { type InstanceName, joinInstanceName, splitInstanceName } from "./instance-name.js";
