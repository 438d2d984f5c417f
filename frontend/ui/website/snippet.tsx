import type { JSX } from "preact";
import { webAddress } from "../../ordering/fields.ts";
import { Notice } from "../kit/notice.tsx";
import { CopyButton } from "../order/copy-button.tsx";

export const CATALOGUE_FILE = "catalogue.json";

/** This module lies in assets/, beside sawplan.js. In the single file it has no such place. */
function hostedScript(): string | undefined {
  const own = import.meta.url;
  return own.includes("/assets/") ? webAddress("../sawplan.js", own) : undefined;
}

export function Snippet(): JSX.Element {
  const script = hostedScript();
  const isPublic = script !== undefined && !/^(localhost|127\.|\[::1\])/.test(new URL(script).hostname);
  const snippet = `<script src="${script ?? "/sawplan/sawplan.js"}" defer></script>\n<saw-plan mode="order" src="${CATALOGUE_FILE}"></saw-plan>`;
  return (
    <div class="stack tight">
      <Notice>Saved as {CATALOGUE_FILE}.</Notice>
      <ol class="website-steps">
        <li>Upload the file to your website, beside the order page. Do so again when a product or a price changes.</li>
        {!isPublic && (
          <li>
            This copy of Sawplan is on your own computer. Upload its <code>dist</code> folder too, and put the address
            of its <code>sawplan.js</code> in the first line below.
          </li>
        )}
        <li>Paste this into the order page.</li>
      </ol>
      <textarea class="website-snippet" aria-label="Snippet to paste" readOnly rows={3} value={snippet} />
      <div class="row">
        <CopyButton label="Copy snippet" text={snippet} />
      </div>
    </div>
  );
}
