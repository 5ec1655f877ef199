// Saves answers as they are typed, and keeps them on the device until the server has them.

const PAUSE = 400;
const RETRY = 3000;
const JUST_NOW = 2000;
const OFFLINE = "No connection. Keep typing: your answers are kept on this device.";
const STAY = "No connection, so you cannot go on yet. Your answers are kept.";
const TOO_LATE = "Time is up. Only what was saved in time is marked.";
const SIGNED_OUT = "You are signed out, so nothing is being saved. What you type is kept on this device.";
const STALE = "This page can no longer save. What you type is kept on this device.";
const CHANGED = "An answer was changed on another device. Look at it before you go on.";
const WAYS_OUT = { [SIGNED_OUT]: "Sign in again", [STALE]: "Reload it" };
const KEYS = ["−", "×10^", "×", "/", "^", "(", ")", "π", "°"];

const form = document.getElementById("answers");
const clock = document.querySelector("[data-seconds-left]");
const connection = document.getElementById("connection");
const { attempt, page } = connection.dataset;

// Unsent drafts by "address part", shared by all tabs. `was` lists what the server may hold without any other device
// having written: the text that the student began from, and each one sent since with no reply.
const outbox = {
  name: `trunnion-outbox-${document.body.dataset.user}`,
  memory: {},
  isStored: true,
  read() {
    try { if (this.isStored) this.memory = JSON.parse(localStorage[this.name] ?? "{}"); } catch { /* It may be blocked. */ }
    return this.memory;
  },
  write(key, entry) {
    this.memory = JSON.parse(JSON.stringify({ ...this.read(), [key]: entry }));
    try { localStorage[this.name] = JSON.stringify(this.memory); } catch { this.isStored = false; }
  },
};

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const including = (texts, text) => [...new Set([...texts, text])];
const sectionOf = (part) => document.getElementById(`part-${part}`);
const keyOf = (part) => `${form.dataset.drafts} ${part}`;
const isOnPage = (key) => key.split(" ")[0] === form?.dataset.drafts;
const textOf = (part) => new FormData(form).getAll(`answer-${part}`).join(",");
const savedField = (part) => form.elements[`was-${part}`];
const readingOf = (part) => document.getElementById(`reading-${part}`);
const isTimeUp = () => Date.now() >= endsAt;
let hasLateAnswer = false;

function warn(text) {
  if (connection.firstChild?.data === text) return; // A screen reader would say it again at every retry.
  Object.assign(connection, { hidden: !text, textContent: text });
  if (!WAYS_OUT[text]) return;
  connection.append(" ", element("a", { href: page, textContent: WAYS_OUT[text] }));
  connection.lastChild.style.pointerEvents = "auto";
}

function show(part, text) {
  const picks = text.split(",");
  sectionOf(part).querySelector(".verdict")?.remove();
  sectionOf(part).querySelectorAll("[name^=answer-]").forEach((field, index) => {
    if (field.type === "text") field.value = text;
    else if (field.tagName === "SELECT") field.value = picks[index] ?? "";
    else field.checked = picks.includes(field.value);
  });
}

// Gives the trouble, if there is any that should keep the student on the page.
async function send(key) {
  const entry = outbox.read()[key];
  if (!entry || (entry.isRefused && !isOnPage(key))) return;
  const [address, part] = key.split(" ");
  const token = document.querySelector("[name=csrfmiddlewaretoken]").value;
  const body = new URLSearchParams({ part, text: entry.text, csrfmiddlewaretoken: token });
  entry.was.forEach((text) => body.append("was", text));
  outbox.write(key, { ...entry, was: including(entry.was, entry.text) });
  const options = { method: "POST", body, redirect: "manual", signal: AbortSignal.timeout?.(15000), keepalive: true };
  const reply = await fetch(address, options);
  const isJson = reply.headers.get("Content-Type")?.includes("json");
  if (reply.type === "opaqueredirect") return SIGNED_OUT;
  if (reply.status === 403 && !isJson) return STALE;
  if (reply.status >= 500 || [408, 429].includes(reply.status)) return OFFLINE;
  const { reading = "Reload this page.", secondsLeft, newer } = reply.ok || isJson ? await reply.json() : {};
  if (!reply.ok && !outbox.read()[key]) return; // Another tab has settled it meanwhile.
  const newest = outbox.read()[key] ?? entry;
  const isNewest = newest.text === entry.text;
  const isBeingTyped = !isNewest || (entry.was.length === 1 && Date.now() - entry.at < JUST_NOW);
  if (newer != null && isBeingTyped) {
    // The student is at this device now, so this is the newest of all.
    outbox.write(key, { ...newest, was: [newer] });
    return send(key);
  }
  // A refused text is kept, but only its own page sends it again.
  if (!reply.ok) outbox.write(key, { ...newest, isRefused: isNewest });
  else outbox.write(key, isNewest ? undefined : { ...newest, was: [entry.text] });
  if (!isOnPage(key) || !savedField(part)) return;
  if (newer != null) return giveWay(part, entry.text, newer);
  if (secondsLeft != null) endsAt = Date.now() + 1000 * secondsLeft;
  if (reply.ok) savedField(part).value = entry.text;
  else hasLateAnswer ||= isTimeUp();
  if (!isNewest) return;
  if (textOf(part) !== entry.text) show(part, entry.text); // It was typed in another tab.
  if (sectionOf(part).querySelector(".verdict")) return;
  const status = !reply.ok ? "Not saved. " : sectionOf(part).querySelector("[name=check]") ? "" : "Saved. ";
  readingOf(part).textContent = status + reading;
}

// Show what another device has saved, and let the student take their older text back.
function giveWay(part, older, newer) {
  outbox.write(keyOf(part), undefined);
  savedField(part).value = newer;
  show(part, newer);
  const words = sectionOf(part).querySelector(".entry") ? `Use “${older}” instead` : "Use the choice made here instead";
  const undo = element("button", { type: "button", className: "link", textContent: words });
  undo.addEventListener("click", () => {
    show(part, older);
    remember(part);
  });
  readingOf(part).replaceChildren("This newer answer is from another device. ", undo);
  return CHANGED;
}

// Each box sends one request at a time, so that an older draft cannot overtake a newer one. No box waits for another.
const queues = {};
let pause, retry;

async function deliver(key) {
  queues[key] = Promise.resolve(queues[key]).then(() => send(key)).catch(() => OFFLINE);
  const trouble = await queues[key];
  if (trouble && trouble !== CHANGED) {
    clearTimeout(retry);
    retry = setTimeout(flush, RETRY);
  }
  return trouble;
}

// Sends everything, but waits only for this page's own: its problem's, or on the overview its attempt's.
async function flush() {
  clearTimeout(pause);
  const own = [];
  for (const [key, entry] of Object.entries(outbox.read())) {
    const delivery = deliver(key);
    if (form ? isOnPage(key) : attempt && entry.attempt === attempt) own.push(delivery);
  }
  const trouble = (await Promise.all(own)).find(Boolean);
  if (trouble !== OFFLINE) warn(trouble ?? (hasLateAnswer ? TOO_LATE : ""));
  else if (isTimeUp()) warn(TOO_LATE);
  else if (connection.textContent !== STAY) warn(OFFLINE); // After a blocked move, the reason for it stays up.
  return !trouble;
}

function remember(part) {
  const was = including(outbox.read()[keyOf(part)]?.was ?? [], savedField(part).value);
  outbox.write(keyOf(part), { text: textOf(part), was, at: Date.now(), attempt });
  sectionOf(part).querySelector(".verdict")?.remove();
  readingOf(part).textContent = "";
  clearTimeout(pause);
  pause = setTimeout(flush, PAUSE);
}

function restore(part) {
  const entry = outbox.read()[keyOf(part)];
  if (!entry) return;
  if (!savedField(part)) return outbox.write(keyOf(part), undefined); // It takes no more answers.
  show(part, entry.text);
  readingOf(part).textContent = "";
}

// A phone's keyboard hides signs and powers two screens deep.
function offerKeys(field) {
  if (!matchMedia("(pointer: coarse)").matches || field.parentElement.nextElementSibling.matches(".keys")) return;
  const keys = element("div", { className: "keys" });
  for (const text of KEYS) {
    const key = element("button", { type: "button", className: "quiet", textContent: text });
    key.addEventListener("pointerdown", (event) => event.preventDefault());
    key.addEventListener("click", () => {
      field.setRangeText(text, field.selectionStart, field.selectionEnd, "end");
      field.focus();
      field.dispatchEvent(new Event("input", { bubbles: true }));
    });
    keys.append(key);
  }
  field.parentElement.after(keys);
}

if (form) {
  const partOf = (target) => target.closest("[data-part]")?.dataset.part;
  form.querySelectorAll("[data-part]").forEach((section) => restore(section.dataset.part));
  form.addEventListener("input", ({ target }) => partOf(target) && remember(partOf(target)));
  form.addEventListener("focusin", ({ target }) => target.matches("[data-number]") && offerKeys(target));
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    const check = document.getElementById(`check-${partOf(event.target)}`);
    check ? check.click() : flush();
  });
  form.addEventListener("htmx:confirm", (event) => {
    event.preventDefault();
    flush().then((isSaved) => isSaved && event.detail.issueRequest());
  });
  for (const failure of ["sendError", "timeout", "responseError"]) {
    form.addEventListener(`htmx:${failure}`, () => warn("That did not get through. Your answer is kept: try again."));
  }
  form.addEventListener("htmx:beforeSwap", ({ detail }) => {
    // Signed out meanwhile: the reply is the sign-in page, which belongs in no part.
    if (!detail.xhr.responseURL.endsWith(form.getAttribute("action"))) location.assign(page);
  });
  form.addEventListener("htmx:afterSettle", ({ target, detail }) => {
    const askedForHint = detail.requestConfig?.parameters.hint;
    if (target.dataset.part) [...target.querySelectorAll(askedForHint ? ".hint" : ".verdict")].pop()?.focus();
  });
}

// A phone can believe that it is online when it is not. Against the clock, it is worth a request to know.
async function canReachServer() {
  if (!clock && navigator.onLine) return true;
  const probe = { method: "HEAD", cache: "no-store", signal: AbortSignal.timeout?.(15000) };
  return fetch(document.querySelector("link[rel=icon]").href, probe).then((reply) => reply.status < 500, () => false);
}

// Leave the page, or hand in, only once everything typed has arrived and the next page can load.
for (const each of document.querySelectorAll("#answers, [data-after-saving]")) {
  let isCleared = false;
  each.addEventListener("submit", async (event) => {
    if (isCleared) return;
    event.preventDefault();
    const [isSaved, isReachable] = await Promise.all([flush(), canReachServer()]);
    if (!isReachable) warn(STAY);
    if (!isSaved || !isReachable) return;
    setTimeout(() => {
      isCleared = true;
      try { each.requestSubmit(event.submitter); } finally { isCleared = false; }
    });
  });
}

// The browser's own error page would take the clock and the questions away.
document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[href]:not([href^='#'], [target])");
  if (!clock || !link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const [isReachable] = await Promise.all([canReachServer(), flush()]);
  isReachable ? location.assign(link.href) : warn(STAY);
});

// The server's clock rules. This one only counts down what the server said was left.
let endsAt = Date.now() + 1000 * clock?.dataset.secondsLeft;
async function tick() {
  const left = Math.max(0, Math.round((endsAt - Date.now()) / 1000));
  clock.textContent = left ? `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")} left` : "Time is up";
  clock.classList.toggle("soon", left < 120);
  if (left <= 3) flush();
  const canLeave = Date.now() > endsAt + 1500 && (await canReachServer()) && (await flush());
  if (!canLeave) setTimeout(tick, 1000);
  // An answer that came too late stays on the screen, for the student to show their teacher.
  else if (!hasLateAnswer) location.replace(page);
}
if (clock) tick();

addEventListener("online", flush);
document.addEventListener("visibilitychange", flush);
flush();
