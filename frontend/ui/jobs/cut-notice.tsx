import type { JSX } from "preact";
import { counted } from "../../formats/drawing/wording.ts";
import type { ShopJob, StockMove } from "../../shop/model.ts";
import { restOf } from "../../shop/rest-job.ts";
import { findRow, nameOr } from "../../shop/rows.ts";
import { useApp } from "../app.ts";
import { Button } from "../kit/button.tsx";
import { Notice } from "../kit/notice.tsx";
import { copyJob, setCut } from "./job-actions.ts";

export function CutNotice({ job }: { job: ShopJob }): JSX.Element | null {
  const app = useApp();
  if (!job.cut) return null;
  const { taken, added } = job.cut;
  const batch = findRow(app.shop.value.jobs, job.cut.batch);
  const rest = restOf(app.shop.value, job);
  const total = (moves: StockMove[]): number => moves.reduce((sum, { count }) => sum + count, 0);
  const actions = (
    <>
      {rest && <Button onClick={() => app.openJob(rest.id)}>Open what is left</Button>}
      {batch ? (
        <Button onClick={() => app.openJob(batch.id, "plan")}>Open the batch</Button>
      ) : (
        <Button icon="undo" onClick={() => setCut(app, job, false)}>
          Undo the cut
        </Button>
      )}
      {!job.members && (
        <Button icon="copy" onClick={() => app.openJob(copyJob(app, job).id)}>
          Make it again
        </Button>
      )}
    </>
  );
  return (
    <Notice actions={actions}>
      <strong>{rest ? "This job is not all cut." : "This job is cut."}</strong>{" "}
      {job.cut.batch
        ? `It was part of ${batch ? nameOr(batch, "batch") : "a batch that has been deleted"}.`
        : `${counted(total(taken), "piece")} of stock went out, and ${counted(total(added), "offcut")} came in.`}
      {rest && ` The parts that are left are in ${nameOr(rest, "job")}.`}
    </Notice>
  );
}
