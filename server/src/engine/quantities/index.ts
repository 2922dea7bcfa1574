// The definitions by name. The language's table of quantities has a row for each.
import type { QuantityParts } from "../../language/quantity-parts";
import type { Definition } from "./definition";
import { acyclicOrientations } from "./acyclic-orientations";
import { chordlessCycles } from "./chordless-cycles";
import { colourings, fewColourings } from "./colourings";
import { connectedDominatingSets } from "./connected-dominating-sets";
import { connectedSets } from "./connected-sets";
import { connectedSpanningSubgraphs } from "./connected-spanning-subgraphs";
import { coversByCycles } from "./cycle-covers";
import { dominatingSets } from "./dominating-sets";
import { edgeCovers } from "./edge-covers";
import { edgeCuts } from "./edge-cuts";
import { undirectedEulerianCircuits } from "./eulerian-circuits";
import { eulerianOrientations } from "./eulerian-orientations";
import { forests } from "./forests";
import { hamiltonianCycles } from "./hamiltonian-cycles";
import { hamiltonianPaths } from "./hamiltonian-paths";
import { independentSets } from "./independent-sets";
import { irredundantSets } from "./irredundant-sets";
import { matchings } from "./matchings";
import { paths } from "./paths";
import { perfectMatchings } from "./perfect-matchings";
import { permanent } from "./permanent";
import { rookPlacements } from "./rook-placements";
import { simpleCycles } from "./simple-cycles";
import { totalDominatingSets } from "./total-dominating-sets";
import { twoFactors } from "./two-factors";
import { vertexCovers } from "./vertex-covers";
import { vertexCuts } from "./vertex-cuts";

const DEFINITIONS: Readonly<Record<string, Definition>> = {
  permanent,
  "hamiltonian-cycles": hamiltonianCycles,
  "eulerian-circuits": undirectedEulerianCircuits,
  "2-factors": twoFactors,
  "perfect-matchings": perfectMatchings,
  matchings,
  "independent-sets": independentSets,
  "vertex-covers": vertexCovers,
  "dominating-sets": dominatingSets,
  "total-dominating-sets": totalDominatingSets,
  "connected-sets": connectedSets,
  "connected-dominating-sets": connectedDominatingSets,
  "irredundant-sets": irredundantSets,
  "vertex-cuts": vertexCuts,
  "edge-covers": edgeCovers,
  forests,
  "connected-spanning-subgraphs": connectedSpanningSubgraphs,
  "edge-cuts": edgeCuts,
  "simple-cycles": simpleCycles,
  "chordless-cycles": chordlessCycles,
  paths,
  "hamiltonian-paths": hamiltonianPaths,
  "eulerian-orientations": eulerianOrientations,
  "acyclic-orientations": acyclicOrientations,
  "rook-placements": rookPlacements,
  colourings,
};

// With more colours, which vertices share one takes fewer states to remember than the colours do.
const FEW_COLOURS = 4;

/** Undefined for the quantities that are only ever determinants. */
export function definitionOf({ base, colours, measure }: QuantityParts): Definition | undefined {
  if (measure === "by-cycles" || base.startsWith("cycles")) return coversByCycles;
  const isFew = colours !== undefined && colours > 0 && colours <= FEW_COLOURS;
  return isFew ? fewColourings(colours) : DEFINITIONS[base];
}
