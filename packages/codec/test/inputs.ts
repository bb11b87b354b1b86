// The ways in which a caller's object can have a field that a spread would miss.

/** An instance whose class has a getter for each field, and keeps the values private. */
function classInstance(fields) {
  class Holder {
    #fields = fields;
    static {
      for (const key of Object.keys(fields)) {
        Object.defineProperty(Holder.prototype, key, {
          get() {
            return this.#fields[key];
          },
        });
      }
    }
  }
  return new Holder();
}

function readOnce(fields) {
  const seen = new Set();
  const getter = (key) => () => {
    if (seen.has(key)) throw new Error(`${key} was read twice`);
    seen.add(key);
    return fields[key];
  };
  const descriptors = Object.keys(fields).map((key) => [key, { get: getter(key) }]);
  return Object.create(Object.prototype, Object.fromEntries(descriptors));
}

export const INHERITING = [
  ["Object.create", (fields) => Object.create(fields)],
  ["a class instance", classInstance],
];

export const DISGUISES = [...INHERITING, ["getters that can be read once", readOnce]];
