// Givens, steps and the figure.

import { draft, get, lists, namesIn, replaceNames, reshaped, set } from "./draft.js";
import { addRow, button, capital, cell, cells, chips, choice, field, idOf, insert, listField, make, menu, more, nameField, note, place, renameRow, row, spaced, tick } from "./fields.js";
import { likeliest, pick, pickFormula } from "./picker.js";

const SOURCES = { from: "A range", choices: "A list", value: "Fixed", equals: "Worked out" };
const KINDS = { "": "A measurement", count: "A whole count", direction: "A direction" };
const FILLER = /\$[^$]*\$|\{\{.*?\}\}|\b(the|a|an|of|in|on|at|to|its|is|by|what|find|calculate|determine)\b/g;

const symbolField = (path, then) => field([...path, "symbol"], "Symbol", { then });
const unitField = (path, then) => field([...path, "unit"], "Unit", { list: "units", then });
const limitsField = (path) => listField([...path, "plausible"], "Sensible limits", ",", { size: "medium", hint: "lowest, highest" });
export const skillField = (path) => choice([...path, "skill"], "Skill", { "": "None", ...lists.skills }, { size: "broad" });

export function givenRow(section, name) {
  const path = [section, name];
  const source = section === "constants" ? "value" : (["column", "choices", "equals"].find((key) => key in get(path)) ?? "from");
  const at = (key) => [...path, key];
  const values = {
    from: () => [field(at("from"), "From"), field(at("to"), "To"), field(at("step"), "In steps of")],
    choices: () => [listField(at("choices"), "Values", ",", { size: "broad", hint: "2, 4, 6", keep: true })],
    value: () => [field(at("value"), "Value", { size: "broad" })],
    equals: () => [field(at("equals"), "Equals", { size: "broad code", keep: true }), field(at("step"), "Rounded to")],
    column: () => [field(at("column"), "Table’s column", { size: "broad", keep: true })],
  }[source]();
  const sources = cell(at("source"), "Comes from", menu(SOURCES, source, (next) => changeSource(path, source, next)), { size: "medium" });
  return row(path, [cells(nameField(path), symbolField(path), unitField(path), values)], [
    cells(sources, limitsField(path), section === "given" && tick(at("extra"), "Not needed for any answer")),
  ]);
}

// Arrow keys pass through the other sources on their way, so each given remembers what it had from each.
const earlier = new WeakMap();

function changeSource([section, name], was, source) {
  const old = get([section, name]);
  const { from, to, step, choices, words, column, equals, value, extra, ...kept } = old;
  const had = { ...earlier.get(old), [was]: Object.fromEntries(Object.entries(old).filter(([key]) => !(key in kept))) };
  const middle = from && to ? String(+((+from + +to) / 2).toPrecision(12)) : (value ?? choices?.[0] ?? "1");
  const fresh = { from: { from: middle, to: middle, step: "1" }, choices: { choices: [middle] }, value: { value: middle }, equals: { equals: "", step: step ?? "1" } }[source];
  const next = source === "value" ? "constants" : "given";
  if (next !== section) set([section, name], undefined);
  set([next, name], { ...kept, ...(extra && next === "given" && { extra }), ...(had[source] ?? fresh) });
  earlier.set(get([next, name]), had);
  reshaped(idOf([next, name, "source"]));
}

export const addGiven = () => addRow("given", "value", { from: "10", to: "50", step: "1" }, "name");

// A new step's unit and symbol follow its equation until the author sets them.
const unchosen = new WeakMap();

export function addStep() {
  const step = { ask: "", equals: "" };
  unchosen.set(step, new Set(["name", "unit", "symbol"]));
  addRow("steps", "step", step, "ask");
}

export function takeSuggestions() {
  for (const [name, suggested] of Object.entries(draft.suggestions)) {
    const step = get(["steps", name]);
    for (const key of ["unit", "symbol"].filter((each) => unchosen.get(step)?.has(each))) {
      const input = document.getElementById(idOf(["steps", name, key]));
      if (input === document.activeElement || input.value === suggested[key]) continue;
      input.value = suggested[key];
      input.dispatchEvent(new Event("input"));
    }
  }
}

// People write pi*d*N as readily as names, so a symbol that means one thing is taken for it.
function equationField(path, label, names) {
  const bare = (symbol) => String(symbol ?? "").replace(/[\\_{} ]/g, "");
  const nameFor = (word) => {
    const meant = names.filter((name) => ["constants", "given", "steps"].some((section) => bare(get([section, name, "symbol"])) === bare(word)));
    return !names.includes(word) && word !== "pi" && meant.length === 1 ? meant[0] : null;
  };
  const then = (input) => {
    const typed = input.value.replace(/[×·]/g, "*").replace(/[−–]/g, "-").replaceAll("π", "pi").replaceAll("²", "^2").replaceAll("³", "^3");
    const tidy = replaceNames(typed, nameFor);
    if (tidy === input.value) return;
    input.value = tidy;
    input.dispatchEvent(new Event("input"));
  };
  return field(path, label, { size: "broad code", keep: true, lines: true, then });
}

export function stepRow(name) {
  const path = ["steps", name];
  const at = (...keys) => [...path, ...keys];
  const step = get(path);
  const steps = namesIn("steps");
  const known = [...namesIn("given", "constants"), ...steps.slice(0, steps.indexOf(name))];
  const chosen = (key) => () => unchosen.get(step)?.delete(key);
  const nameIt = ({ value }) => {
    const words = value.toLowerCase().replace(FILLER, " ").match(/\p{L}+/gu);
    if (words && unchosen.get(step)?.delete("name") && /^step(_\d+)?$/.test(name)) renameRow("steps", name, words.slice(0, 3).join(" "));
  };
  const mistakes = (step.mistakes ?? []).map((_, index) => place("div", at("mistakes", index), "cells",
    equationField(at("mistakes", index, "equals"), "A wrong equation", known),
    field(at("mistakes", index, "say"), "What to tell the student", { size: "broad", lines: true }),
    button("Remove", () => (set(at("mistakes", index), undefined), reshaped()), "link", "Remove this mistake")));
  const addMistake = () => {
    set(at("mistakes", mistakes.length), { equals: step.equals ?? "" });
    reshaped(idOf(at("mistakes", mistakes.length, "equals")));
  };
  // The step may have got its name by the time that a formula is chosen.
  const write = (text) => insert(["steps", namesIn("steps").find((each) => get(["steps", each]) === step) ?? name, "equals"], text);
  const formula = button("Find a formula", () => pickFormula(known, write), "link");
  return row(path, [
    cells(field(at("ask"), "Ask for", { size: "broad", hint: "Empty for working that is not asked", then: nameIt }), nameField(path)),
    cells(equationField(at("equals"), "Equals", known), unitField(path, chosen("unit")), symbolField(path, chosen("symbol"))),
    chips(at("equals"), known, (each) => each, formula),
    make("output", { "data-step": name, "aria-live": "off" }),
  ], [
    cells(field(at("hint"), "Hint", { size: "whole", lines: true })),
    ...mistakes,
    make("p", {}, button("Add a common mistake", addMistake, "link")),
    cells(limitsField(path), field(at("tolerance"), "Tolerance (0.01 is 1 %)", { size: "medium", hint: "0.01" }), field(at("weight"), "Weight", { hint: "1" })),
    cells(choice(at("kind"), "Kind", KINDS, { size: "medium" }), skillField(path)),
  ], mistakes.length ? `Hint, mistakes (${mistakes.length})` : "Hint, mistakes");
}

export const chooseFigure = () => pick("figures", "Figures", (figure) => {
  const values = {};
  for (const argument of figure.arguments.filter((each) => each.is_measure)) {
    const free = namesIn("given", "constants").filter((name) => !Object.values(values).includes(name));
    const name = argument.required ? likeliest(argument, free) : free.find((each) => each === argument.name);
    if (name) values[argument.name] = name;
  }
  set(["figure"], { kind: figure.name, ...values });
  reshaped(idOf(["figure", figure.arguments[0]?.name]));
});

export function figureCard() {
  const kind = get(["figure", "kind"]);
  const figure = lists.figures?.find((each) => each.name === kind);
  const fieldFor = ({ name, is_measure, choices }) => {
    const [path, label] = [["figure", name], capital(spaced(name))];
    if (!choices) return field(path, label, { size: "medium", list: is_measure ? "names" : null });
    const options = choices.map((each) => [String(each), { true: "yes", false: "no" }[each] ?? each]);
    return choice(path, label, { "": "", ...Object.fromEntries(options) }, { size: "medium" });
  };
  const all = figure?.arguments ?? [];
  const spare = all.filter(({ name, required }) => !required && !get(["figure", name]));
  return place("div", ["figure"], "card",
    note(`Figure: ${figure?.summary ?? kind}`), cells(all.filter((each) => !spare.includes(each)).map(fieldFor)),
    spare.length > 0 && more(["figure"], "More that it can show", cells(spare.map(fieldFor))),
    make("datalist", { id: "names" }, namesIn("given", "constants", "steps").map((name) => new Option(name))),
    make("p", { class: "small" }, button("Remove the figure", () => (set(["figure"], undefined), reshaped()), "link")));
}
