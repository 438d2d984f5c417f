/** Ticks are stored as "layout:steps done", the layout being worked on last. */
export interface SawProgress {
  /** Layout numbers to the steps done, counted through all copies of the layout. */
  done: Map<number, number>;
  current?: number;
}

export function readTicks(ticks: string[]): SawProgress {
  const pairs = ticks.flatMap((tick): [number, number][] => {
    const match = /^(\d+):(\d+)$/.exec(tick);
    return match ? [[Number(match[1]), Number(match[2])]] : [];
  });
  return { done: new Map(pairs), current: pairs.at(-1)?.[0] };
}

export function withTick(ticks: string[], layout: number, done: number): string[] {
  return [...ticks.filter((tick) => !tick.startsWith(`${layout}:`)), `${layout}:${done}`];
}
