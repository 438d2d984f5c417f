import type { JSX } from "preact";
import { counted } from "../../formats/drawing/wording.ts";
import { piecesOf } from "../../shop/jobs.ts";
import { nameOr } from "../../shop/rows.ts";
import { membersOf } from "../../shop/to-job.ts";
import { useApp } from "../app.ts";
import { Button } from "../kit/button.tsx";
import { Card } from "../screen/headings.tsx";

export function BatchMembers(): JSX.Element {
  const app = useApp();
  const [shop, batch] = [app.shop.value, app.job.value];
  const members = membersOf(shop, batch);
  return (
    <Card title="Orders in this batch" lead="Open one to change its parts.">
      <ul class="job-list">
        {members.map((member) => (
          <li key={member.id} class="batch-member row spread">
            <div class="job-words">
              <button type="button" onClick={() => app.openJob(member.id)}>
                {nameOr(member, "job")}
              </button>
              <span class="muted small">
                {[member.customer, counted(piecesOf(shop, member), "piece")].filter(Boolean).join(" · ")}
              </span>
            </div>
            <Button
              look="quiet"
              aria-label={`Take out ${nameOr(member, "job")}`}
              onClick={() =>
                app.editJob("change of a batch", { members: batch.members?.filter((id) => id !== member.id) })
              }
            >
              Take out
            </Button>
          </li>
        ))}
      </ul>
    </Card>
  );
}
