// Small conveniences on every page. Nothing here is needed for a page to work.

document.addEventListener("click", async ({ target }) => {
  const button = target.closest("[data-copy]");
  if (!button) return;
  getSelection().selectAllChildren(button.previousElementSibling);
  // Over plain HTTP there is no clipboard API, only the old command.
  await (navigator.clipboard?.writeText(button.dataset.copy) ?? document.execCommand("copy"));
  button.textContent = "Copied";
});

document.querySelector("[data-print]")?.addEventListener("click", () => print());

// A refused form comes back at its top, and on a phone the reason may be screens below.
const refusal = document.querySelector("form[method=post] :is(.fault, .notice.error)");
if (refusal) {
  refusal.tabIndex = -1;
  refusal.focus();
}

for (const zones of document.querySelectorAll("[data-guess-zone] [name=time_zone]")) {
  const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if ([...zones.options].some((option) => option.value === here)) zones.value = here;
}

for (const counter of document.querySelectorAll("[data-count-ticked]")) {
  const form = counter.closest("form");
  const count = () => (counter.textContent = `${new FormData(form).getAll(counter.dataset.countTicked).length} chosen`);
  form.addEventListener("change", count);
  count();
}

// A live table stays still while nobody is looking, or while the keyboard is inside it.
for (const { id, dataset } of document.querySelectorAll("[data-refresh-every]")) {
  setInterval(() => {
    const table = document.getElementById(id);
    if (!document.hidden && !table.contains(document.activeElement)) htmx.trigger(table, "refresh");
  }, 1000 * dataset.refreshEvery);
}
