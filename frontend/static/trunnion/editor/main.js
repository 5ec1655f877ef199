// Saving. Each change goes with the text that it started from, so that the server can merge two authors' work.

import { changed, draft, events } from "./draft.js";
import { make } from "./fields.js";
import { drawForm, placeFaults, showAnswers } from "./form.js";
import { takeSuggestions } from "./numeric.js";
import { loadCatalogue } from "./picker.js";

const PAUSE = 500;
const RETRY = 4000;
const LOOK_FOR_OTHERS = 10000;
const [editor, yaml, status, warning] = ["editor", "source", "saving", "unsaved"].map((id) => document.getElementById(id));

let base = yaml ? document.getElementById("base").value : draft.source;
let isDirty = "unsaved" in editor.dataset;
let isSending = false;
let queue = Promise.resolve();
let timer;
let clashes;

const save = () => (queue = queue.then(send));

async function send() {
  clearTimeout(timer);
  const hadChanges = isDirty;
  [isDirty, isSending] = [false, hadChanges];
  try {
    const response = await fetch(editor.dataset.save, {
      method: "POST",
      headers: { "Content-Type": "application/json", "X-CSRFToken": document.querySelector("[name=csrfmiddlewaretoken]").value },
      body: JSON.stringify(!hadChanges ? { base, source: base } : yaml ? { base, source: yaml.value } : { base, data: draft.data }),
      signal: AbortSignal.timeout(20000),
    });
    const reply = await response.json();
    if (!response.ok) return fail(reply.refusal);
    take(reply, hadChanges);
  } catch {
    if (hadChanges) fail("Check your connection, and that you are still signed in. Keep this page open: it keeps trying.");
  } finally {
    isSending = false;
  }
}

function fail(why) {
  isDirty = true;
  [status.textContent, warning.textContent, warning.hidden] = ["Not saved", `Not saved. ${why}`, false];
  timer = setTimeout(save, RETRY);
}

function take({ sent, source, data, clashes: clashesNow, ...news }, hadChanges) {
  warning.hidden = true;
  const plain = clashesNow.replace(/<input[^>]*>/g, "");
  if (plain !== clashes) htmx.swap("#clashes", clashesNow, { swapStyle: "innerHTML" });
  clashes = plain;
  base = sent;
  if (isDirty) return; // More was typed meanwhile, and the next save merges it.
  // A name that is being typed is in no data yet.
  const isRedrawn = source !== sent && (yaml || (data && !document.activeElement.id.endsWith("-name")));
  if (isRedrawn) [base, draft.data] = [source, data];
  if (isRedrawn && yaml) {
    const caret = yaml.selectionStart;
    yaml.value = source;
    yaml.setSelectionRange(caret, caret);
  } else if (isRedrawn) drawForm();
  if (!hadChanges && !isRedrawn) return;
  Object.assign(draft, news);
  status.textContent = isRedrawn ? "Saved, with others’ changes" : draft.is_published ? "Published" : "Draft saved";
  if (!yaml) takeSuggestions();
  if (isDirty) return void save();
  showFaults();
  htmx.trigger("#preview", "saved");
}

function showFaults() {
  const items = (yaml ? draft.faults : placeFaults()).map(({ line, where, message, is_advice }) =>
    make("li", { class: is_advice ? "advice" : "fault" }, `${yaml ? "Line" : "YAML line"} ${line}${where && `, ${where}`}: ${message}`));
  document.getElementById("faults").replaceChildren(...items);
}

function redraw(focusId) {
  drawForm(focusId);
  showAnswers();
}

async function saveAll() {
  await queue;
  for (let round = 0; isDirty && round < 3; round++) await save();
  return !isDirty;
}

events.addEventListener("changed", () => {
  isDirty = true;
  status.textContent = "Saving…";
  clearTimeout(timer);
  timer = setTimeout(save, PAUSE);
});
events.addEventListener("reshaped", ({ detail }) => redraw(detail));
document.addEventListener("htmx:afterSettle", showAnswers);
// The preview is replaced whole, and htmx gives the keyboard back only to what has an id and is still there.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const was = document.activeElement;
  if (!detail.target.contains(was) || detail.target.id !== "preview") return;
  const twins = () => [...document.getElementById("preview").querySelectorAll("[name], [tabindex]")].filter((each) => each.name === was.name);
  const index = twins().indexOf(was);
  const giveBack = () => document.activeElement === document.body && (twins()[index] ?? document.getElementById("draw-again")).focus({ preventScroll: true });
  document.addEventListener("htmx:afterSwap", giveBack, { once: true });
});
setInterval(() => document.hidden || isDirty || save(), LOOK_FOR_OTHERS);

// Whatever leaves the page waits for the save, and for a renaming that the same click set off.
const settled = () => new Promise((resolve) => setTimeout(resolve, 20)).then(saveAll);
const cleared = new WeakSet();

document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[href]:not([href^='#'])");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  await settled();
  location.assign(link.href);
});

document.addEventListener("submit", async (event) => {
  const { target: form, submitter } = event;
  if (event.defaultPrevented || cleared.delete(form)) return;
  event.preventDefault();
  if (await settled()) cleared.add(form) && form.requestSubmit(submitter?.isConnected ? submitter : null);
});

addEventListener("beforeunload", (event) => (isDirty || isSending) && event.preventDefault());

document.querySelector("[data-most-bytes]").onchange = ({ target }) =>
  target.setCustomValidity(target.files[0]?.size > target.dataset.mostBytes ? "This picture is too large." : "");

if (yaml) yaml.oninput = changed;
else {
  const catalogue = loadCatalogue().catch(() => {});
  if (draft.data.figure) await catalogue;
  redraw();
  showFaults();
}
