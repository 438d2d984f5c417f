import { useEffect, useState } from "preact/hooks";

export interface Result<Value> {
  value?: Value;
  error?: string;
}

/** What `work` resolves to for the present `key`: empty until then, and never the result for an earlier key. */
export function useResult<Value>(key: unknown, work: (signal: AbortSignal) => Promise<Value>): Result<Value> {
  const [done, setDone] = useState<{ key: unknown; result: Result<Value> }>();
  useEffect(() => {
    const running = new AbortController();
    const finish = (result: Result<Value>): void => {
      if (!running.signal.aborted) setDone({ key, result });
    };
    work(running.signal).then(
      (value) => finish({ value }),
      (error: Error) => finish({ error: error.message }),
    );
    return () => running.abort();
  }, [key]);
  return done && done.key === key ? done.result : {};
}
