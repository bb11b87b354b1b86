import type { Step } from "@dnswire/codec/internal";

// What the rules that schema/rules.ts describes have in common. They see values as `decode` would
// give them.

export type Subject = Readonly<Record<string, unknown>>;

/** What a rule can see besides its subject. A record that stands alone has no header. */
export interface Surroundings {
  header?: Subject;
  /** The first question. */
  question?: Subject;
  /** The record in hand, with the name of its `section`. */
  record?: Subject;
  /** Whether the record is the message's last. */
  isLast?: boolean;
  /** Whether an earlier record or option has the same type. */
  isRepeat?: boolean;
}

export interface Breach {
  path: Step[];
  /** The path starts at the record or option, however deep the rule's subject lies. */
  fromEntry?: boolean;
  reason: string;
  spec: string;
}

export type Rule = (subject: Subject, around: Surroundings) => Breach[];
export type Getter = (subject: Subject, around: Surroundings) => unknown;

/** Reads a field as rules name it: `tag`, `data.2` or `record.ttl`. */
export function getterOf(field: string): Getter {
  const [name, step] = field.split(".");
  if (step === undefined) return (subject) => subject[name];
  if (/^\d/.test(step)) return (subject) => (subject[name] as Subject | undefined)?.[step];
  return (_, around) => around[name as "header" | "question" | "record"]?.[step];
}

export function breachAt(field: string, reason: string, spec: string): Breach {
  const [name, step] = field.split(".");
  if (step === undefined) return { path: [name], reason, spec };
  if (/^\d/.test(step)) return { path: [name], reason: `byte ${step}: ${reason}`, spec };
  if (name === "record") return { path: [step], fromEntry: true, reason, spec };
  return entryBreach(`${field}: ${reason}`, spec);
}

/** A breach by the record or option as a whole. */
export function entryBreach(reason: string, spec: string): Breach {
  return { path: ["type"], fromEntry: true, reason, spec };
}

/** `reasonOf` gives false for a value that is right. An absent field breaks no rule. */
export function fieldRule<T>(
  spec: string,
  field: string,
  reasonOf: (value: T, subject: Subject, around: Surroundings) => string | false,
): Rule {
  const get = getterOf(field);
  return (subject, around) => {
    const value = get(subject, around);
    const reason = value !== undefined && reasonOf(value as T, subject, around);
    return reason ? [breachAt(field, reason, spec)] : [];
  };
}

export function applyRules(rules: Rule[], subject: object, around: Surroundings): Breach[] {
  const breaches: Breach[] = [];
  for (const rule of rules) breaches.push(...rule(subject as Subject, around));
  return breaches;
}

/** Applies rules to the object in a field. Data that stays raw has no such field. */
export function inside(field: string, rules: Rule[]): Rule {
  return (subject, around) =>
    applyRules(rules, subject[field] ?? {}, around).map((breach) =>
      breach.fromEntry ? breach : { ...breach, path: [field, ...breach.path] },
    );
}
