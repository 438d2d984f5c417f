import type { CorePlan, CoreProblem, Findings, PackedLayouts } from "./core-types.ts";
import type { Reply, Request } from "./messages.ts";
import type { PoolWorker } from "./worker-pool.ts";

/** The best that any worker has found for one problem. Times are milliseconds from the start. */
export interface Standing {
  plan?: CorePlan;
  bound: bigint;
  rasterGaveUp: boolean;
  firstPlanAt?: number;
  bestCostAt?: number;
  settledAt?: number;
  /** The number of layouts when the search turned to the tie-breaks. */
  layoutsBeforeTidying?: number;
}

export interface Outcome {
  standings: Standing[];
  /** The most that one worker has used. */
  memoryBytes: number;
  /** Why a worker died, if one did. */
  failure?: string;
}

export interface JointSearchOptions {
  /** A `performance.now()` reading; the time limit counts from it. */
  startedAt: number;
  milliseconds: number;
  seed: number;
  rasterOnly: boolean;
  starts: (PackedLayouts | undefined)[];
  /** Already proved for these very problems. */
  bounds: bigint[];
  signal: AbortSignal;
  onTick(outcome: Outcome, changed: boolean): void;
}

const TICK_MILLISECONDS = 10;
const LEAST_TIDY_MILLISECONDS = 100;
/** The end of the time goes to the tie-breaks of plans that are not proved. */
const TIDY_SHARE = 0.04;

function compareRanks(first: string[], second: string[]): number {
  const place = first.findIndex((value, index) => value !== second[index]);
  if (place < 0) return 0;
  return BigInt(first[place] ?? 0) < BigInt(second[place] ?? 0) ? -(place + 1) : place + 1;
}

/** Has every worker search every problem, passes their findings round, and decides when each problem is done. */
export function searchJointly(
  workers: PoolWorker[],
  problems: CoreProblem[],
  options: JointSearchOptions,
): Promise<Outcome> {
  const standings = problems.map(
    (_, problem): Standing => ({ bound: options.bounds[problem] ?? 0n, rasterGaveUp: false }),
  );
  const outcome: Outcome = { standings, memoryBytes: 0 };
  const phases = problems.map((): "search" | "tidy" | "done" => "search");
  const elapsed = (): number => performance.now() - options.startedAt;
  const searchStart = elapsed();
  let changed = false;

  function broadcast(request: Request, except?: PoolWorker): void {
    for (const worker of workers) if (worker !== except) worker.post(request);
  }

  function record(from: PoolWorker, problem: number, findings: Findings): void {
    const standing = standings[problem];
    if (!standing) return;
    const news: Findings = findings.patterns ? { patterns: findings.patterns } : {};
    const order = findings.plan && standing.plan ? compareRanks(findings.plan.rank, standing.plan.rank) : -1;
    if (findings.plan && order < 0) {
      standing.plan = news.plan = findings.plan;
      standing.firstPlanAt ??= elapsed();
      if (order >= -2) standing.bestCostAt = elapsed();
    }
    if (findings.bound && BigInt(findings.bound) > standing.bound) {
      standing.bound = BigInt(findings.bound);
      news.bound = findings.bound;
    }
    if (findings.settled) standing.settledAt ??= elapsed();
    standing.rasterGaveUp ||= findings.rasterGaveUp ?? false;
    changed ||= news.plan !== undefined || news.bound !== undefined;
    if (Object.keys(news).length > 0) broadcast({ kind: "learn", problem, findings: news }, from);
  }

  function advancePhase({ plan, settledAt }: Standing, problem: number): void {
    if (!plan || phases[problem] === "done") return;
    const tidyUntil =
      settledAt === undefined ? Infinity : settledAt + Math.max(settledAt - searchStart, LEAST_TIDY_MILLISECONDS);
    if (elapsed() >= Math.min(tidyUntil, options.milliseconds)) {
      phases[problem] = "done";
      broadcast({ kind: "drop", problem });
    } else if (
      phases[problem] === "search" &&
      (settledAt !== undefined || elapsed() >= options.milliseconds * (1 - TIDY_SHARE))
    ) {
      phases[problem] = "tidy";
      (standings[problem] as Standing).layoutsBeforeTidying = plan.layouts[0] ?? 0;
      broadcast({ kind: "tidy", problem });
    }
  }

  return new Promise((resolve, reject) => {
    function end(error?: unknown): void {
      clearInterval(ticker);
      options.signal.removeEventListener("abort", tick);
      for (const worker of workers) worker.rest();
      if (error === undefined) resolve(outcome);
      else reject(error);
    }

    function tick(): void {
      const whole = standings.every(({ plan }) => plan);
      standings.forEach(advancePhase);
      if (options.signal.aborted) end(whole ? undefined : new DOMException("Planning was stopped.", "AbortError"));
      else if (workers.every(({ alive }) => !alive))
        end(whole ? undefined : new Error(`The solver failed: ${outcome.failure}`));
      else if (phases.every((phase) => phase === "done")) end();
      else {
        try {
          options.onTick(outcome, changed);
          changed = false;
        } catch (error) {
          end(error);
        }
      }
    }

    const ticker = setInterval(tick, TICK_MILLISECONDS);
    if (options.signal.aborted) return tick();
    options.signal.addEventListener("abort", tick);
    for (const [index, worker] of workers.entries()) {
      worker.listen = (reply: Reply): void => {
        if (reply.kind === "failed") outcome.failure = reply.message;
        if (reply.kind !== "found") return;
        outcome.memoryBytes = Math.max(outcome.memoryBytes, reply.memoryBytes);
        record(worker, reply.problem, reply.findings);
      };
      const { seed, rasterOnly, starts } = options;
      worker.post({
        kind: "search",
        problems,
        starts,
        settings: { seed, rasterOnly, worker: index, workers: workers.length },
      });
    }
    for (const [problem, bound] of options.bounds.entries()) {
      broadcast({ kind: "learn", problem, findings: { bound: String(bound) } });
    }
  });
}
