export interface MnemonicOptions {
  /** Other spellings that are read. */
  aliases?: Readonly<Record<string, number>>;
  /** By code: what BIND prints, where that is not the mnemonic. */
  printed?: Readonly<Record<number, string>>;
  /** The codes are bit masks, which `|` joins. */
  masks?: boolean;
}

/** The words that zone text may use for the numbers of one code table, in any letter case. */
export class Mnemonics {
  readonly masks: boolean;
  private readonly codes = new Map<string, number>();
  private readonly names = new Map<number, string>();

  constructor(
    mnemonics: Readonly<Record<string, number>>,
    { aliases = {}, printed = {}, masks = false }: MnemonicOptions = {},
  ) {
    this.masks = masks;
    for (const [name, code] of Object.entries(mnemonics)) {
      this.names.set(code, printed[code] ?? name);
    }
    for (const [name, code] of Object.entries({ ...mnemonics, ...aliases })) {
      this.codes.set(name.toUpperCase(), code);
    }
    for (const [code, name] of this.names) this.codes.set(name.toUpperCase(), code);
  }

  find(word: string): number | undefined {
    if (!this.masks) return this.codes.get(word.toUpperCase());
    if (/^0x[\da-f]+$/i.test(word)) return Number(word);
    let bits = 0;
    for (const name of word.toUpperCase().split("|")) {
      const mask = this.codes.get(name);
      if (mask === undefined) return undefined;
      bits = (bits | mask) >>> 0;
    }
    return bits;
  }

  name(code: number): string | undefined {
    return this.names.get(code);
  }

  /** One mnemonic to show in an error. */
  example(): string | undefined {
    return [...this.names.values()].find((name) => /^\D/.test(name));
  }
}
