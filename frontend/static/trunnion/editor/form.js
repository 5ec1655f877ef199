// The whole form, drawn again whenever its shape changes.

import { draft, get, lists, namesIn } from "./draft.js";
import { actions, button, cells, chips, choice, field, idOf, listField, make, more, note, place } from "./fields.js";
import { addGiven, addStep, chooseFigure, figureCard, givenRow, stepRow } from "./numeric.js";
import { addChoice, addFacts, questionRow } from "./questions.js";

const section = (key, title, about, ...children) => place("section", [key], "", make("h2", {}, title), note(about), ...children);

function uploadPicture() {
  const details = document.getElementById("picture");
  details.open = true;
  details.querySelector("[type=file]").focus();
}

function sections() {
  const unshown = ["tables", "hidden"].filter((key) => get([key]));
  return [
    make("section", {},
      cells(field(["title"], "Title", { size: "broad" }), choice(["level"], "Level", lists.levels, { size: "medium", fallback: "2" })),
      cells(field(["statement"], "Statement", { size: "whole long", lines: true, help: "{{name}} shows a given with its unit. Mathematics goes between dollar signs: $T_1$." })),
      chips(["statement"], namesIn("given", "constants"), (name) => `{{${name}}}`),
      make("div", { class: "actions small" },
        make("button", { class: "link", form: "find-givens" }, "Turn its numbers into givens"),
        button("Choose a figure", chooseFigure, "link"), button("Add a picture", uploadPicture, "link")),
      get(["figure"]) && figureCard()),
    section("given", "Givens", "Each student gets their own values.",
      ["given", "constants"].flatMap((key) => namesIn(key).map((name) => givenRow(key, name))),
      actions(button("Add a given", addGiven))),
    section("steps", "Steps", "Work the problem as you would on the board, such as sqrt(2 * g * h) or d^2 / 4. Never convert units: every value is already in SI, so rpm arrives as rad/s and degrees as radians.",
      namesIn("steps").map(stepRow), actions(button("Add a step", addStep))),
    section("questions", "Concept questions", "On their own, or after the steps.",
      namesIn("questions").map(questionRow),
      actions(button("Add a table of questions", addFacts), button("Add one multiple-choice question", addChoice))),
    more(["rest"], "Conditions and more", cells(
      listField(["require"], "Conditions that the numbers must meet, one a line", "\n", { size: "whole code", lines: true, hint: "inner_diameter < outer_diameter" }),
      field(["explanation"], "Explanation, shown with the solution", { size: "whole", lines: true }),
      field(["category"], "Category", { size: "broad" }),
      field(["keep_figures"], "Figures to keep", { size: "medium", hint: "3" }))),
    unshown.length > 0 && note(`This template also has ${unshown.join(" and ")} values, which you can edit in the YAML.`),
  ];
}

const controlsIn = (form) => [...form.querySelectorAll("input, textarea, select, button, summary")];

// An id is how the keyboard finds its way back to a control that has been drawn again.
function identify(control) {
  const home = control.closest("[data-place]")?.dataset.place ?? "at";
  control.id ||= `${home}--${(control.getAttribute("aria-label") ?? control.textContent).replace(/\W+/g, "_")}`;
}

export function drawForm(focusId) {
  const before = document.activeElement;
  const caret = [before.selectionStart, before.selectionEnd];
  const form = document.getElementById("form");
  const old = controlsIn(form);
  // If the control that had the keyboard is removed, the next one that is left takes it.
  const heirs = old.includes(before) ? old.slice(old.indexOf(before)).map(({ id }) => id) : [];
  // Taking a box away from under the keyboard would count as finishing with it.
  if (form.contains(before)) before.onchange = null;
  form.replaceChildren(...sections().filter(Boolean));
  controlsIn(form).forEach(identify);
  const after = [focusId, ...heirs].map((id) => document.getElementById(id)).find(Boolean);
  if (!after) return;
  const isSameField = after.value === before.value && after.id.split("-").at(-1) === before.id.split("-").at(-1);
  if (!after.matches("summary")) after.closest("details")?.setAttribute("open", "");
  after.focus();
  if (isSameField && caret[0] != null) after.setSelectionRange?.(...caret);
  else if (after.id.endsWith("-name")) after.select();
}

// Shows each fault beside its field, and returns those that have none.
export function placeFaults() {
  const form = document.getElementById("form");
  for (const old of form.querySelectorAll(".fault, .advice")) old.remove();
  for (const input of form.querySelectorAll("[aria-describedby]")) ["aria-invalid", "aria-describedby"].forEach((key) => input.removeAttribute(key));
  const homes = new Map([...form.querySelectorAll("[data-place]")].map((home) => [home.dataset.place, home]));
  return draft.faults.filter(({ place: path, message, is_advice }, index) => {
    const depth = path.findLastIndex((_, end) => homes.has(idOf(path.slice(0, end + 1)))) + 1;
    if (!depth) return true;
    const id = idOf(path.slice(0, depth));
    const [home, input] = [homes.get(id), document.getElementById(id)];
    const unshown = path.slice(depth).filter((key) => typeof key === "string").join(" › ");
    const isEmpty = input?.value === "";
    const words = make("p", { id: `fault-${index}`, class: is_advice || isEmpty || home.matches("section") ? "advice" : "fault" }, isEmpty ? "Fill this in." : unshown ? `${unshown}: ${message}` : message);
    // A narrow box has no room for a sentence, so it goes under the row of boxes.
    if (input && !home.matches(".broad, .whole, td *")) {
      words.prepend(`${input.labels[0]?.textContent}: `);
      home.parentElement.after(words);
    } else home.insertBefore(words, home.querySelector(":scope > .row-foot"));
    home.closest("details")?.setAttribute("open", "");
    input?.setAttribute("aria-describedby", words.id);
    if (!is_advice && !isEmpty) input?.setAttribute("aria-invalid", "true");
    return false;
  });
}

export function showAnswers() {
  const answers = new Map([...document.querySelectorAll("#preview data")].map((each) => [each.dataset.step, each.value]));
  for (const output of document.querySelectorAll("#form output")) {
    output.textContent = answers.has(output.dataset.step) ? `In the preview: ${answers.get(output.dataset.step)}` : "";
  }
}
