import type { z } from "zod";

/** Comparing the keys too catches an optional property that only one side has. */
type Shape<T> = [T, keyof T];

/** Whether a schema takes exactly T, and gives a T. */
export type Infers<S extends z.ZodType, T> = [
  Shape<z.input<S>>,
  Shape<T>,
  Shape<z.output<S>>,
] extends [Shape<T>, Shape<z.input<S>>, Shape<T>]
  ? true
  : false;

/** Fails the build unless it is given true. */
export type Assert<T extends true> = T;
