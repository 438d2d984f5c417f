import createCore from "#sawplan-loader";
import type { Core, CoreSearch } from "./core-types.ts";
import type { Reply, Request } from "./messages.ts";

/** Without shared memory, news from other workers arrives only between slices. */
const SLICE_MILLISECONDS = 15;

interface Task {
  problem: number;
  search: CoreSearch;
  tidy: boolean;
  spent: number;
}

/** Runs the core for one thread. `defer` calls back once waiting messages have been delivered. */
export function serveRequests(
  reply: (message: Reply) => void,
  defer: (work: () => void) => void,
): (request: Request) => void {
  let core: Core;
  let queue: Promise<void> = Promise.resolve();
  let running = false;
  let lastPrinted = "";
  const tasks = new Map<number, Task>();

  function load(module: WebAssembly.Module): Promise<Core> {
    const keep = (text: string): void => {
      lastPrinted = `${lastPrinted} ${text}`.slice(-300);
    };
    return new Promise((resolve, reject) => {
      createCore({
        instantiateWasm(imports, done) {
          WebAssembly.instantiate(module, imports).then(done).catch(reject);
          return {};
        },
        locateFile: (name) => name,
        print: keep,
        printErr: keep,
      }).then(resolve, reject);
    });
  }

  function drop(problem: number): void {
    tasks.get(problem)?.search.delete();
    tasks.delete(problem);
  }

  function slice(): void {
    running = false;
    if (tasks.size === 0) return;
    const task = [...tasks.values()].reduce((least, other) => (other.spent < least.spent ? other : least));
    const start = performance.now();
    // Every material gets its first plan before any gets a better one.
    const findings = task.search.advance(task.spent === 0 ? 0 : SLICE_MILLISECONDS, task.tidy);
    task.spent += task.spent === 0 ? 1 : performance.now() - start;
    if (Object.keys(findings).length > 0) {
      reply({ kind: "found", problem: task.problem, findings, memoryBytes: core.memoryBytes() });
    }
    keepRunning();
  }

  function keepRunning(): void {
    if (running) return;
    running = true;
    defer(() => enqueue(slice));
  }

  async function handle(request: Request): Promise<void> {
    switch (request.kind) {
      case "load":
        core = await load(request.module);
        return reply({ kind: "idle" });
      case "search":
        for (const [problem, input] of request.problems.entries()) {
          const search = new core.Search(input, request.settings);
          const layouts = request.starts[problem];
          // With no rank, the search treats the plan as its own find: it verifies and reports it.
          if (layouts) search.learn({ plan: { layouts, rank: [] } });
          tasks.set(problem, { problem, search, tidy: false, spent: 0 });
        }
        return keepRunning();
      case "learn":
        return tasks.get(request.problem)?.search.learn(request.findings);
      case "tidy": {
        const task = tasks.get(request.problem);
        if (task) task.tidy = true;
        return;
      }
      case "drop":
        return drop(request.problem);
      case "patterns":
        return reply({
          kind: "patterns",
          lists: request.problems.map((input) => core.listPatterns(input, request.raster)),
        });
      case "rest":
        for (const problem of [...tasks.keys()]) drop(problem);
        return reply({ kind: "idle" });
    }
  }

  function enqueue(work: () => void | Promise<void>): void {
    queue = queue.then(work).catch((error: unknown) => {
      tasks.clear();
      reply({
        kind: "failed",
        message: lastPrinted.trim() || (error instanceof Error ? error.message : String(error)),
      });
    });
  }

  return (request) => enqueue(() => handle(request));
}
