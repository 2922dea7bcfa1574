import type { QuantityName } from "../../language/quantities";
import type { Counter } from "../methods/counter";
import { cycleMoment } from "./cycles";
import { eulerianCircuits } from "./eulerian-circuits";
import { hamiltonianCycles } from "./hamiltonian-cycles";
import { independentSets } from "./independent-sets";
import { matchings } from "./matchings";
import { perfectMatchings } from "./perfect-matchings";
import { permanent } from "./permanent";
import { spanningTrees } from "./spanning-trees";

export const COUNTERS: Readonly<Record<QuantityName, Counter>> = {
  permanent,
  cycles: cycleMoment(1),
  "cycles^2": cycleMoment(2),
  "cycles^3": cycleMoment(3),
  "cycles^4": cycleMoment(4),
  "hamiltonian-cycles": hamiltonianCycles,
  "eulerian-circuits": eulerianCircuits,
  "spanning-trees": spanningTrees,
  "perfect-matchings": perfectMatchings,
  matchings,
  "independent-sets": independentSets,
};
