// The page's only way to the outside.
import { useEffect, useState } from "preact/hooks";
import type { Reply, ViewRequests } from "../../server/src/lsp/protocol";
import { readSavedState, type SavedState, type ToHost, type ToPage } from "../src/panel-messages";

declare function acquireVsCodeApi(): {
  postMessage(message: ToHost): void;
  getState(): unknown;
  setState(state: SavedState): void;
};

type Params<M extends keyof ViewRequests> = ViewRequests[M]["params"];
type Value<M extends keyof ViewRequests> = Extract<
  ViewRequests[M]["result"],
  { value: unknown }
>["value"];

const editor = acquireVsCodeApi();
const waiting = new Map<number, (result: unknown) => void>();
let lastId = 0;

export const tell = (message: ToHost): void => editor.postMessage(message);

export function listen(hear: (message: ToPage) => void): void {
  window.addEventListener("message", ({ data }: MessageEvent<ToPage>) => {
    if (data.type !== "reply") return hear(data);
    waiting.get(data.id)?.(data.result);
    waiting.delete(data.id);
  });
  tell({ type: "ready" });
}

/** Gives a function that withdraws the request. */
export function ask<M extends keyof ViewRequests>(
  method: M,
  params: Params<M>,
  answered: (reply: Reply<Value<M>>) => void,
): () => void {
  const id = ++lastId;
  waiting.set(id, (result) => answered(result as Reply<Value<M>>));
  tell({ type: "request", id, method, params });
  return () => {
    if (waiting.delete(id)) tell({ type: "withdraw", id });
  };
}

export interface Answer<T> {
  readonly value?: T;
  readonly problem?: string;
  /** The value answers an earlier request, and is kept only until the new one comes. */
  readonly isStale: boolean;
}

/** Asks whenever the parameters change. */
export function useAnswer<M extends keyof ViewRequests>(
  method: M,
  params: Params<M> | undefined,
): Answer<Value<M>> {
  const key = JSON.stringify(params);
  const [last, setLast] = useState<{ key: string; value?: Value<M>; problem?: string }>();
  useEffect(() => params && ask(method, params, (reply) => setLast({ key, ...reply })), [key]);
  return params
    ? {
        value: last?.value,
        problem: last?.key === key ? last.problem : undefined,
        isStale: last?.key !== key,
      }
    : { isStale: false };
}

export function useSavedState(): [SavedState, (change: Partial<SavedState>) => void] {
  const [state, setState] = useState(() => readSavedState(editor.getState()));
  return [
    state,
    (change) => {
      const next = { ...readSavedState(editor.getState()), ...change };
      editor.setState(next);
      setState(next);
    },
  ];
}
