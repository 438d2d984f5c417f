import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { dayText } from "../../job/days.ts";
import type { InboxEntry } from "../../ordering/website.ts";
import { AnswerForm } from "./answer-form.tsx";
import { SendAnswer } from "./send-answer.tsx";

export function IncomingOrder({ entry: { order, answer } }: { entry: InboxEntry }): JSX.Element {
  const [changing, setChanging] = useState(false);
  const { name, email, phone, note } = order.customer;
  const details = [
    ["Customer", name],
    ["E-mail", email],
    ["Phone", phone],
    ["Ordered", dayText(order.date)],
    ["Note", note],
  ];
  return (
    <>
      <dl class="card website-customer">
        {details
          .filter(([, text]) => text)
          .map(([label, text]) => (
            <div key={label}>
              <dt class="field-label">{label}</dt>
              <dd class="customer-text">{text}</dd>
            </div>
          ))}
      </dl>
      {answer && !changing ? (
        <SendAnswer order={order} answer={answer} onChange={() => setChanging(true)} />
      ) : (
        <AnswerForm order={order} earlier={answer} onDone={() => setChanging(false)} />
      )}
    </>
  );
}
