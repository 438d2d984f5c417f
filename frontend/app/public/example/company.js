// A real site would post the order to its server here. The example shows the shop's mailbox instead.
document.addEventListener("sawplan-order", (event) => {
  const { link, respondWith } = /** @type {CustomEvent} */ (event).detail;
  const mailbox = document.getElementById("mailbox");
  mailbox?.querySelector("a")?.setAttribute("href", link);
  mailbox?.removeAttribute("hidden");
  respondWith(Promise.resolve());
});
