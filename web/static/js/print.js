/** Makes a page's Print button work. */

document.querySelector("[data-print]")?.addEventListener("click", () => print());
