// A real site would post the order to its server. The example keeps a mailbox in the browser instead.
const MAILBOX = "sawplan example mailbox";

function showMailbox() {
  const link = localStorage.getItem(MAILBOX);
  const mailbox = document.getElementById("mailbox");
  mailbox?.querySelector("a")?.setAttribute("href", link ?? "");
  mailbox?.toggleAttribute("hidden", link === null);
}

document.addEventListener("sawplan-order", (event) => {
  const { link, respondWith } = /** @type {CustomEvent} */ (event).detail;
  localStorage.setItem(MAILBOX, link);
  respondWith(Promise.resolve());
  showMailbox();
});
showMailbox();
