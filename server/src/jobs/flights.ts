import type { Outcome, Progress } from "./messages";
import type { RunOptions } from "./pool";

interface Flight<T> {
  readonly budget: number;
  readonly controller: AbortController;
  readonly passengers: Set<RunOptions>;
  readonly landing: Promise<Outcome<T>>;
}

/** Lets all who need the same work share one run of it, which stops when the last of them loses interest. */
export class Flights<T> {
  private readonly flights = new Map<string, Flight<T>>();

  async join(
    key: string,
    options: RunOptions,
    start: (options: RunOptions) => Promise<Outcome<T>>,
  ): Promise<Outcome<T>> {
    const { signal } = options;
    if (signal?.aborted) return { state: "cancelled" };
    const flight = this.flights.get(key) ?? this.launch(key, options.budget, start);
    const passenger = { ...options };
    flight.passengers.add(passenger);
    const outcome = await new Promise<Outcome<T>>((resolve) => {
      const leave = (): void => {
        flight.passengers.delete(passenger);
        resolve({ state: "cancelled" });
        if (flight.passengers.size > 0) return;
        this.flights.delete(key);
        flight.controller.abort();
      };
      signal?.addEventListener("abort", leave);
      void flight.landing.then(
        (landed) => (signal?.removeEventListener("abort", leave), resolve(landed)),
      );
    });
    return outcome.state === "deferred" && options.budget > flight.budget
      ? this.join(key, options, start)
      : outcome;
  }

  private launch(
    key: string,
    budget: number,
    start: (options: RunOptions) => Promise<Outcome<T>>,
  ): Flight<T> {
    const controller = new AbortController();
    const passengers = new Set<RunOptions>();
    const onProgress = (progress: Progress): void =>
      passengers.forEach((passenger) => passenger.onProgress?.(progress));
    const landing = start({ budget, signal: controller.signal, onProgress }).finally(() => {
      if (this.flights.get(key) === flight) this.flights.delete(key);
    });
    const flight: Flight<T> = { budget, controller, passengers, landing };
    this.flights.set(key, flight);
    return flight;
  }
}
