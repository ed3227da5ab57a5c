/** The Copy button beside a link or token, and closing the account menu with Escape. */

import { toast } from "../dom.js";

document.addEventListener("click", async ({ target }) => {
  const id = target instanceof HTMLElement ? target.dataset.copy : undefined;
  const field = id === undefined ? null : document.getElementById(id);
  if (field instanceof HTMLInputElement) {
    field.select();
    try {
      await navigator.clipboard.writeText(field.value);
      toast("Copied.");
    } catch {
      // Browsers give scripts the clipboard only over TLS or on localhost.
      toast("Press Ctrl+C or ⌘C to copy.");
    }
  }
});

document.addEventListener("keydown", ({ key }) => {
  if (key === "Escape") {
    document.querySelector(".account-menu")?.removeAttribute("open");
  }
});
