import { existsSync, statSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { fileChunks, inputName } from "../input.js";
import { systemReason } from "../output.js";

interface OpenFile {
  /** As the `$INCLUDE` line has it, which is all that the parser knows. */
  name: string;
  path: string;
}

/** Finds and reads the files that a zone includes. */
export class Includes {
  private readonly open: OpenFile[];
  private readonly paths = new Map<string, string>();

  constructor(path: string) {
    this.open = [{ name: inputName(path), path: inputName(path) }];
  }

  *read(name: string): Generator<Uint8Array | string, void> {
    const path = this.find(name);
    this.paths.set(name, path);
    this.open.push({ name, path });
    try {
      // A device or a pipe could keep the command waiting for ever.
      if (!statSync(path).isFile()) throw new Error("it is not a regular file");
      yield* fileChunks(path);
      // This has the last line read while the file is still the current one.
      yield "\n";
    } catch (error) {
      throw new Error(`${path}: ${systemReason(error)}`);
    } finally {
      this.open.pop();
    }
  }

  /** The path of the file that an error names. */
  pathOf(name: string = this.current.name): string {
    return name === this.current.name ? this.current.path : (this.paths.get(name) ?? name);
  }

  /** Beside the file that names it, or else in the working directory, where BIND looks. */
  private find(name: string): string {
    const beside = isAbsolute(name) ? name : join(dirname(this.current.path), name);
    return !existsSync(beside) && existsSync(name) ? name : beside;
  }

  private get current(): OpenFile {
    return this.open[this.open.length - 1];
  }
}
