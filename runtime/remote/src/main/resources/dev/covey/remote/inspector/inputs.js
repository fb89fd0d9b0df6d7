// Editors of single values. Each is { element, show(value) }.
import { attempt, complain, h, setText } from "./dom.js";
import { parse, print } from "./json.js";
import { call } from "./rpc.js";

const commits = new WeakMap();

/** Waits until the text boxes in an element have sent what they were sending. */
export const settled = (element) =>
  Promise.all([...element.querySelectorAll("[data-edited]")].map((input) => commits.get(input)));

/** A text box that follows the app, except while it is being typed in. */
function box(place, label, format, read, attributes = {}, tag = "input") {
  const input = h(tag, {
    "aria-label": label,
    readonly: place.locked,
    autocomplete: "off",
    spellcheck: "false",
    ...attributes,
  });
  let latest;
  let sent;
  // From focus until Enter or Escape, new text would disturb the caret or the selection.
  let held = false;
  const show = (value) => {
    latest = value;
    if (held || "edited" in input.dataset) return;
    const text = format(value);
    if (input.value !== text) input.value = text;
  };
  const commit = async () => {
    const text = input.value;
    if (!("edited" in input.dataset) || text === sent) return;
    sent = text;
    commits.set(input, attempt(input, async () => place.set(await read(text))));
    const worked = await commits.get(input);
    sent = undefined;
    if (worked && input.value === text) delete input.dataset.edited;
  };
  const hold = () => (held = !place.locked);
  input.addEventListener("focus", hold);
  input.addEventListener("pointerdown", hold);
  input.addEventListener("input", () => (input.dataset.edited = ""));
  input.addEventListener("blur", () => {
    held = false;
    if (document.hasFocus()) commit();
  });
  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
      event.preventDefault();
      held = false;
      commit();
    } else if (event.key === "Escape") {
      if ("edited" in input.dataset) event.stopPropagation();
      held = false;
      delete input.dataset.edited;
      complain(input);
      show(latest);
    } else if (!/^F\d/.test(event.key)) {
      hold();
    }
  });
  const enter = (text) => {
    input.value = text;
    input.dataset.edited = "";
    commit();
  };
  return { element: input, show, enter };
}

/** The shortest text that gives the same float. */
function floatText(value, bits) {
  if (value === null) return "not finite";
  for (let digits = 1; bits === 32 && digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return String(short);
  }
  return String(value);
}

function readFloat(text, bits = 64) {
  const value = text.trim() === "" ? NaN : Number(text);
  if (Number.isFinite(bits === 32 ? Math.fround(value) : value)) return value;
  throw new Error(`Give a number that fits in ${bits} bits, such as 1.5.`);
}

function readInteger(text) {
  if (/^\s*[-+]?\d+\s*$/.test(text)) return BigInt(text);
  throw new Error("Give a whole number.");
}

export function number(type, place, label, field = {}) {
  const whole = type.kind === "integer";
  const min = field.min ?? type.min;
  const max = field.max ?? type.max;
  const limits =
    min === undefined ? `up to ${max}` : max === undefined ? `${min} or more` : `${min} to ${max}`;
  const read = (text) => {
    const value = whole ? readInteger(text) : readFloat(text, type.bits);
    if (value < min || value > max) throw new Error(`${text} is out of range. Give ${limits}.`);
    return value;
  };
  const format = (value) => (whole ? String(value) : floatText(value, type.bits));
  const text = box(place, label, format, read, { class: "number" });
  text.element.addEventListener("keydown", (event) => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction || place.locked) return;
    event.preventDefault();
    const by = direction * (event.shiftKey ? 10 : 1);
    attempt(text.element, () => {
      const now = text.element.value;
      const next = whole
        ? readInteger(now) + BigInt(by)
        : Number((readFloat(now) + by / 10).toPrecision(12));
      text.enter(String(next < min ? min : next > max ? max : next));
    });
  });
  if (!field.ranged) return text;
  const element = h("div", { class: "line" }, text.element);
  const span = Number(max) - Number(min);
  const slider =
    span > 0 &&
    span < 1e9 &&
    h("input", {
      type: "range",
      min,
      max,
      step: whole ? 1 : span / 200,
      "aria-label": `${label} slider`,
      disabled: place.locked,
      oninput: () => text.enter(slider.value),
    });
  element.append(slider || "", h("span", { class: "note" }, limits));
  const show = (value) => {
    text.show(value);
    if (slider && !("edited" in text.element.dataset) && !slider.matches(":active")) {
      slider.value = value;
    }
  };
  return { element, show };
}

// An <input> would drop the line breaks of a value.
export const text = (type, place, label) => box(place, label, String, String, { rows: 1 }, "textarea");

export const json = (type, place, label) => box(place, label, print, parse, { rows: 1 }, "textarea");

export function boolean(type, place, label) {
  const element = h("input", { type: "checkbox", "aria-label": label, disabled: place.locked });
  element.addEventListener("change", () => attempt(element, () => place.set(element.checked)));
  return { element, show: (value) => (element.checked = value) };
}

export function duration(type, place, label) {
  const format = ({ secs, nanos }) =>
    `${secs}.${String(nanos).padStart(9, "0")}`.replace(/\.?0*$/, "");
  const read = (seconds) => {
    const parts = /^(?=\.?\d)(\d*)(?:\.(\d{0,9}))?$/.exec(seconds.trim());
    if (!parts) throw new Error("Give seconds, such as 1.5, with at most nine decimals.");
    return { secs: BigInt(parts[1]), nanos: Number((parts[2] ?? "").padEnd(9, "0")) };
  };
  const { element, show } = box(place, label, format, read, { class: "number" });
  return { element: h("div", { class: "line" }, element, h("span", { class: "note" }, "s")), show };
}

/** The id of an entity, and a link that selects it. */
export function entity(type, place, label) {
  let target;
  const read = async (id) => {
    const row = await call("covey.entity", { id: id.trim() });
    if (!row.alive) throw new Error(`There is no entity ${row.id}.`);
    return row.entity;
  };
  const id = box(place, label, String, read, { class: "number", placeholder: "3v0" });
  const follow = () =>
    link.dispatchEvent(new CustomEvent("select-entity", { bubbles: true, detail: target }));
  const link = h("button", { class: "link", onclick: follow, hidden: true });
  let shownId = "";
  const show = async (value) => {
    id.show(shownId);
    if (value === target || value === null) return;
    target = value;
    const row = await call("covey.entity", { entity: value }).catch(() => undefined);
    if (target !== value) return;
    if (!row) return void (target = undefined);
    id.show((shownId = row.id));
    setText(link, row.alive ? row.name || "Go to entity" : "despawned");
    link.hidden = false;
    link.disabled = !row.alive;
  };
  return { element: h("div", { class: "line" }, id.element, link), show };
}

/** A swatch that opens the browser's picker. The app converts to and from the colour's space. */
export function swatch(type, place, label) {
  const element = h("input", { type: "color", "aria-label": label, disabled: place.locked });
  const convert = (value, hex) => call("covey.color", { type: type.path, value, hex });
  let latest;
  let asked;
  element.addEventListener("change", () =>
    attempt(element, async () => place.set((await convert(latest, element.value)).value)),
  );
  element.addEventListener("input", () => (element.dataset.edited = ""));
  for (const end of ["change", "blur"]) {
    element.addEventListener(end, () => {
      delete element.dataset.edited;
      asked = undefined;
    });
  }
  const show = async (value) => {
    latest = value;
    const key = print(value);
    if (key === asked) return;
    asked = key;
    const color = await convert(value).catch(() => undefined);
    if (color && asked === key && !("edited" in element.dataset)) element.value = color.hex;
  };
  return { element, show };
}
