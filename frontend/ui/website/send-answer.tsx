import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Confirmation, confirmationTitle } from "../../ordering/confirmation.ts";
import { isEmail, webAddress } from "../../ordering/fields.ts";
import { linkTo } from "../../ordering/links.ts";
import { mailTo } from "../../ordering/mail.ts";
import type { Order } from "../../ordering/order.ts";
import { orderJobId } from "../../shop/jobs.ts";
import { findRow } from "../../shop/rows.ts";
import { websiteOf } from "../../shop/shop-catalogue.ts";
import { useApp } from "../app.ts";
import { Button } from "../kit/button.tsx";
import { AnswerView, SavePdfButton } from "../order/answer-view.tsx";
import { CopyButton } from "../order/copy-button.tsx";

import { AddressInput } from "./address-input.tsx";

interface SendAnswerProps {
  order: Order;
  answer: Confirmation;
  onChange(): void;
}

/** The order names its page, but anyone can write an order, so only a page of this very site is believed. */
function orderPageOf(typed: string, order: Order): string | undefined {
  const named = webAddress(order.page);
  return webAddress(typed) ?? (named && new URL(named).origin === location.origin ? named : undefined);
}

export function SendAnswer({ order, answer, onChange }: SendAnswerProps): JSX.Element {
  const app = useApp();
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), []);
  const page = orderPageOf(websiteOf(app.shop.value).orderPage, order);
  const askForPage = useRef(page === undefined).current;
  const link = page && linkTo(page, answer);
  const title = confirmationTitle(answer);
  const { email } = order.customer;
  const bodies = [`${title}. The details are attached.\n\n${answer.shop}`];
  const withLink = link && mailTo(email, title, [`${title}. See the details here:\n${link}\n\n${answer.shop}`]);
  const mail = isEmail(email) && (withLink || mailTo(email, title, bodies));
  const job = findRow(app.shop.value.jobs, orderJobId(order.reference));
  return (
    <div class="website-columns">
      <div class="card stack">
        <h2 ref={heading} tabIndex={-1}>
          {answer.accepted ? "Accepted" : "Declined"}
        </h2>
        <AnswerView answer={answer} />
        <div class="row">
          {job && (
            <Button icon="plan" onClick={() => app.openJob(job.id)}>
              Open the job
            </Button>
          )}
          <Button look="quiet" icon="edit" onClick={onChange}>
            Change the answer
          </Button>
        </div>
      </div>
      <div class="card stack">
        <h2>Tell the customer</h2>
        <p class="muted">
          Sawplan sends nothing by itself.{" "}
          {mail && withLink
            ? "The e-mail opens ready to send, with a link to this answer on your website."
            : "Save the PDF and send it to the customer."}
        </p>
        {askForPage && <AddressInput field="orderPage" />}
        <div class="row">
          {mail && (
            <a class="button primary" href={mail}>
              Write the e-mail
            </a>
          )}
          <SavePdfButton answer={answer} />
          {link && <CopyButton label="Copy confirmation link" text={link} />}
        </div>
        {link && (
          <a href={link} target="_blank" rel="noreferrer">
            Open the confirmation as the customer
          </a>
        )}
      </div>
    </div>
  );
}
