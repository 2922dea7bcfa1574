// Spreads one job's blocks over the cores that are free. The helpers are threads of the job's own, and end with it.
import {
  MessageChannel,
  receiveMessageOnPort,
  resourceLimits,
  Worker,
  type MessagePort,
} from "node:worker_threads";
import { Cyclotomic } from "../algebra/cyclotomic";
import { characteristicFactors } from "../algebra/matrix/characteristic";
import type { SparseMatrix } from "../algebra/matrix/sparse";
import type { RingPolynomial } from "../algebra/matrix/traces";
import type { BlockSolver } from "../engine/methods/counter";

export interface Assignment {
  readonly blocks: readonly SparseMatrix[];
  /** In shared memory: the steps taken on each block, and after them the number of blocks that have been claimed. */
  readonly counters: Int32Array;
  readonly port: MessagePort;
}

type Solved = [index: number, factors: RingPolynomial[]];

const POLL_MS = 10;
// A helper that has taken no step for this long may have died, so its block is done again.
const SILENCE_MS = 10_000;

const sleep = (ms: number): void =>
  void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

const claim = (counters: Int32Array): number => Atomics.add(counters, counters.length - 1, 1);

/** A helper's whole life. Rings lose their methods on the way here. */
export function help({ blocks, counters, port }: Assignment): void {
  for (let index = claim(counters); index < blocks.length; index = claim(counters)) {
    const block = { ...blocks[index], ring: new Cyclotomic(blocks[index].ring.order) };
    port.postMessage([
      index,
      characteristicFactors(block, () => void Atomics.add(counters, index, 1)),
    ] satisfies Solved);
  }
}

/** `script` calls `help` with its workerData. */
export const withHelpers =
  (script: string, count: number): BlockSolver =>
  (blocks, onSteps) => {
    const counters = new Int32Array(new SharedArrayBuffer(4 * (blocks.length + 1)));
    const solved = new Map<number, RingPolynomial[]>();
    const solveHere = (index: number): void =>
      void solved.set(
        index,
        characteristicFactors(blocks[index], () => {
          if (Atomics.add(counters, index, 1) % 64 === 0) onSteps(counters);
        }),
      );
    const first = claim(counters);
    const helpers = Array.from({ length: Math.min(count, blocks.length - 1) }, () => {
      const { port1, port2 } = new MessageChannel();
      const workerData: Assignment = { blocks, counters, port: port2 };
      return {
        inbox: port1,
        worker: new Worker(script, { workerData, transferList: [port2], resourceLimits }).on(
          "error",
          () => undefined,
        ),
      };
    });
    const hasArrived = (index: number): boolean => {
      for (const { inbox } of helpers)
        for (let letter; (letter = receiveMessageOnPort(inbox));)
          solved.set(...(letter.message as Solved));
      return solved.has(index);
    };
    try {
      for (let index = first; index < blocks.length; index = claim(counters)) solveHere(index);
      return blocks.map((_, index) => {
        for (let silence = 0; !hasArrived(index);) {
          const steps = Atomics.load(counters, index);
          sleep(POLL_MS);
          silence = Atomics.load(counters, index) === steps ? silence + POLL_MS : 0;
          if (silence > SILENCE_MS) solveHere(index);
          onSteps(counters);
        }
        return solved.get(index) as RingPolynomial[];
      });
    } finally {
      for (const { worker } of helpers) void worker.terminate();
    }
  };
