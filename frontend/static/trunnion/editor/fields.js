// The form's building blocks. A field knows the path of its value, and its faults are found by that path.

import { changed, freeName, get, moveUp, rename, reshaped, set } from "./draft.js";

export const idOf = (path) => ["at", ...path].join("-");
export const spaced = (name) => name.replaceAll("_", " ");
export const capital = (text) => text[0].toUpperCase() + text.slice(1);

export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [key, value] of Object.entries(properties)) {
    if (key.startsWith("on")) element[key] = value;
    else if (value != null && value !== false) element.setAttribute(key, value);
  }
  element.append(...children.flat().filter(Boolean));
  return element;
}

export const button = (label, onclick, look = "quiet", name = null) => make("button", { type: "button", class: look, onclick, "aria-label": name }, label);
export const cells = (...children) => make("div", { class: "cells" }, ...children);
export const note = (words) => make("p", { class: "muted small" }, words);
export const actions = (...children) => make("div", { class: "actions" }, ...children);

// Faults at this path, or at any below it that has no field, are shown in it.
export const place = (tag, path, look, ...children) => make(tag, { class: look, "data-place": idOf(path) }, ...children);

export function cell(path, label, input, { size = "", help, unseen } = {}) {
  input.id = idOf(path);
  if (unseen) input.setAttribute("aria-label", label);
  return place("div", path, `cell ${size}`, !unseen && make("label", { for: input.id }, label), input, help && make("small", {}, help));
}

const isText = (value) => value === undefined || typeof value === "string";

// `show` and `read` turn a value into the box's text and back. An empty box removes its key, unless `keep`.
export function field(path, label, { lines, list, hint, keep, show, read, then, ...look } = {}) {
  const input = make(lines ? "textarea" : "input", { list, placeholder: hint, rows: lines && 1, autocomplete: "off" });
  if (!lines || look.size?.includes("code")) Object.assign(input, { spellcheck: false, autocapitalize: "none" });
  const value = get(path);
  const shown = value !== undefined && show ? show(value) : value;
  input.disabled = !isText(shown);
  input.value = input.disabled ? "See the YAML" : (shown ?? "");
  input.oninput = () => {
    set(path, input.value.trim() || keep ? (read?.(input.value) ?? input.value) : undefined);
    changed();
  };
  input.onchange = () => then?.(input);
  return cell(path, label, input, look);
}

export function listField(path, label, separator, look) {
  const show = (items) => (Array.isArray(items) && items.every(isText) ? items.join(separator === "\n" ? "\n" : `${separator} `) : null);
  const read = (text) => text.split(separator).map((item) => item.trim()).filter(Boolean);
  return field(path, label, { show, read, ...look });
}

export function menu(options, value, onchange) {
  const all = Object.hasOwn(options, value) ? options : { ...options, [value]: value };
  const select = make("select", { onchange: () => onchange(select.value) }, Object.entries(all).map(([key, words]) => new Option(words, key)));
  select.value = value;
  return select;
}

export function choice(path, label, options, { fallback = "", ...look } = {}) {
  const pick = (value) => (set(path, value || undefined), changed());
  return cell(path, label, menu(options, get(path) ?? fallback, pick), look);
}

export function tick(path, label) {
  const box = make("input", { type: "checkbox", id: idOf(path), checked: /^(true|yes|on|1)$/i.test(get(path)) });
  box.onchange = () => (set(path, box.checked ? "true" : undefined), changed());
  return place("div", path, "cell whole", make("label", { class: "tick" }, box, label));
}

export function nameField([section, name]) {
  const input = make("input", { value: name, autocomplete: "off", spellcheck: "false", autocapitalize: "none" });
  input.onchange = () => renameRow(section, name, input.value.trim() || name);
  return cell([section, name, "name"], "Name", input, { size: "medium" });
}

// The click or Tab that ended the typing lands first, and the keyboard then follows the row to its new name.
export function renameRow(section, old, words) {
  const finish = () => setTimeout(() => {
    if (!get([section, old])) return;
    const name = freeName(words, old);
    const focus = document.activeElement.id.replace(`${idOf([section, old])}-`, `${idOf([section, name])}-`);
    if (opened.has(idOf([section, old]))) opened.add(idOf([section, name]));
    rename(section, old, name);
    reshaped(focus);
  });
  if (isPressed) addEventListener("pointerup", finish, { once: true });
  else finish();
}

let isPressed = false;
addEventListener("pointerdown", ({ pointerType }) => (isPressed = pointerType === "mouse"), true);
addEventListener("pointerup", () => (isPressed = false), true);

const opened = new Set();

export function more(path, label, ...children) {
  const key = idOf(path);
  const details = make("details", { class: "small", open: opened.has(key) }, make("summary", {}, label), ...children);
  details.ontoggle = () => (details.open ? opened.add(key) : opened.delete(key));
  return details;
}

// A given, step or question: its main fields, the rest folded away, and buttons to move or remove it.
export function row(path, main, folded, label = "More") {
  const [section, name] = path;
  const canRise = ["steps", "questions"].includes(section) && Object.keys(get([section]))[0] !== name;
  const tools = make("div", { class: "actions small" },
    canRise && button("Move up", () => (moveUp(section, name), reshaped(card.querySelector("input, textarea, select").id)), "link", `Move up ${name}`),
    button("Remove", () => confirm(`Remove ${name}?`) && (set(path, undefined), reshaped()), "link", `Remove ${name}`));
  const card = place("div", path, "card", ...main, make("div", { class: "row-foot" }, more(path, label, ...folded), tools));
  card.setAttribute("role", "group");
  card.setAttribute("aria-label", name);
  return card;
}

export function insert(path, text) {
  const input = document.getElementById(idOf(path));
  // A box that has never had the keyboard takes it at the end.
  if (!input.dataset.visited) input.setSelectionRange(input.value.length, input.value.length);
  input.setRangeText(text, input.selectionStart, input.selectionEnd, "end");
  input.focus();
  input.dispatchEvent(new Event("input"));
}

addEventListener("focusin", ({ target }) => target.matches?.("input, textarea") && (target.dataset.visited = "yes"));

export function chips(path, names, written, ...others) {
  const buttons = names.map((name) => button(name, () => insert(path, written(name)), "quiet", `Insert ${name}`));
  return make("div", { class: "chips" }, names.length > 0 && make("small", {}, "Insert"), buttons, ...others);
}

export function addRow(section, stem, value, ...focus) {
  const name = freeName(stem);
  set([section, name], value);
  reshaped(idOf([section, name, ...focus]));
}
