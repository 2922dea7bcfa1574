// A quantity's full name, such as "size-of-minimum-dominating-sets", and the parts that it is made of.

/** With hyphens throughout, as the JSON output has it. */
export type QuantityName = string;

export interface QuantityParts {
  /** A row of the table of quantities. */
  readonly base: string;
  /** The 3 of "3-colourings", whose base is "colourings". Without it, they are counted with x colours. */
  readonly colours?: number;
  /** Only the sets that stop being such when any one element is removed, or added. */
  readonly inclusion?: "minimal" | "maximal";
  /** Of those, only the sets of the least size, or the greatest. */
  readonly best?: "minimum" | "maximum";
  /** What is given in place of their number. "size-of" goes with `best`. */
  readonly measure?: "size-of" | "by-size" | "by-cycles";
}

const NAME =
  /^(?:(size-of)-)?(?:(minimum|maximum)-)?(?:(minimal|maximal)-)?(?:(\d+)-(?=colourings))?(.*?)(?:-(by-size|by-cycles))?$/;

export function partsOf(name: QuantityName): QuantityParts {
  const [, sizeOf, best, inclusion, colours, base, by] = NAME.exec(name) ?? [];
  const parts = {
    base,
    colours: colours && Number(colours),
    inclusion,
    best,
    measure: sizeOf ?? by,
  };
  return parts as QuantityParts;
}

export function nameOf({ base, colours, inclusion, best, measure }: QuantityParts): QuantityName {
  const words = [best, inclusion, colours, base];
  const all = measure === "size-of" ? [measure, ...words] : [...words, measure];
  return all.filter((word) => word !== undefined).join("-");
}

/** Whether the result is a polynomial in x, whatever the weights are. */
export function usesX({ base, colours, measure }: QuantityParts): boolean {
  if (base === "colourings") return colours === undefined;
  return measure === "by-size" || measure === "by-cycles";
}
