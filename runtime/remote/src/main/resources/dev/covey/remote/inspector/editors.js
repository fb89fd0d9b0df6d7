// Chooses the editor for a type, and builds those of structs, variants and optionals.
import { list, map } from "./collections.js";
import { action, attempt, complain, h, help, isTypedIn } from "./dom.js";
import * as inputs from "./inputs.js";
import { Place } from "./place.js";
import { call } from "./rpc.js";
import { initial, requireFinite, typeOf } from "./types.js";

/** An editor is { element, show(value) }, and `tall` if it goes below its label. */
export function editor(type, place, label, field) {
  const make = {
    integer: inputs.number,
    float: inputs.number,
    boolean: inputs.boolean,
    text: inputs.text,
    duration: inputs.duration,
    entity: inputs.entity,
    struct: type.subclasses ? classes : type.color ? color : fields,
    tuple: fields,
    vector,
    newtype,
    form,
    enum: variants,
    optional,
    list,
    set: list,
    map,
  }[type.kind];
  const checked = place.source.isDraft ? place : place.checked((v) => requireFinite(type, v));
  return (make ?? inputs.json)(type, checked, label, field);
}

/** A label, an editor, its help, and room for an error. */
export function row(name, part, docs, extra) {
  const about = help(docs);
  const element = h(
    "div",
    { class: part.tall ? "field row tall" : "field row" },
    h("span", { class: "name", title: about ? about.textContent : name }, name),
    h("div", { class: "value" }, part.element),
    extra,
    about,
  );
  if (about) {
    element.querySelector("input, select, textarea")?.setAttribute("aria-describedby", about.id);
  }
  return { element, show: part.show };
}

/** A form for a value that reaches the app only when it is applied. */
export function draft(type, value, label, apply, onClose) {
  const change = async (path, edit) => part.show((value = edit(value)));
  const part = editor(type, Place.root({ isDraft: true, locked: false, change }, null), label);
  const close = () => {
    element.remove();
    onClose();
  };
  const submit = async () => {
    await inputs.settled(element);
    const unsent = element.querySelector("[data-edited]");
    if (unsent) return unsent.focus();
    await apply(requireFinite(type, value));
    close();
  };
  const element = h(
    "div",
    { class: "field draft", role: "group", "aria-label": `New ${label}` },
    part.tall ? part.element : row("value", part).element,
    h(
      "div",
      { class: "line" },
      action("Apply", `Apply ${label}`, submit, "primary"),
      h("button", { onclick: close }, "Cancel"),
    ),
  );
  part.show(value);
  return element;
}

/** Opens a draft at the end of `host`, and gives the focus back to `control` when it closes. */
export function ask(host, control, type, label, apply) {
  host.querySelector(":scope > .draft")?.remove();
  const form = draft(type, initial(type), label, apply, () => control.focus());
  host.append(form);
  form.querySelector("input, select, textarea, button").focus();
  return form;
}

/** Applies a type's initial value. If the app refuses that, asks for a better one. */
export async function offer(host, control, type, label, apply) {
  try {
    await apply(requireFinite(type, initial(type)));
  } catch (refusal) {
    complain(ask(host, control, type, label, apply), refusal.message);
  }
}

function members(type, place, label) {
  return type.fields.map((field, index) => {
    const key = type.kind === "struct" ? field.name : index;
    const where = place.member(key, field.step);
    return { field, key, ...editor(typeOf(field.type), where, `${label} ${field.name}`, field) };
  });
}

const showEach = (parts) => (value) => parts.forEach((part) => part.show(value[part.key]));

function fields(type, place, label) {
  const parts = members(type, place, label);
  const rows = parts.map((part) => row(part.field.name, part, part.field.docs).element);
  return { element: h("div", {}, ...rows), show: showEach(parts), tall: true };
}

/** A class, or one of its subclasses, which travels as [path, value] and is written whole. */
function classes(type, place, label) {
  const options = [type.path, ...type.subclasses].map((path) =>
    h("option", { value: path }, path === type.path ? type.name : typeOf(path).name),
  );
  const choice = h("select", { "aria-label": `${label} class`, disabled: place.locked }, ...options);
  const body = h("div");
  const element = h("div", { class: "stack" }, h("div", { class: "line" }, choice), body);
  const exactly = (path) => ({ ...(path === type.path ? type : typeOf(path)), subclasses: null });
  let shown, part;
  let choosing = 0;
  choice.addEventListener("change", async () => {
    const path = choice.value;
    const set = (value) => place.set(path === type.path ? value : [path, value]);
    choosing++;
    await attempt(choice, () => offer(element, choice, exactly(path), label, set));
    choosing--;
  });
  const show = (value) => {
    if (value === null) return;
    const [path, own] = Array.isArray(value) ? value : [type.path, value];
    if (path !== shown) {
      if (isTypedIn(body)) return;
      part = editor(exactly(path), path === type.path ? place : place.member(1), label);
      body.replaceChildren(part.element);
      shown = path;
    }
    if (!choosing && choice.value !== path) choice.value = path;
    part.show(own);
  };
  return { element, show, tall: true };
}

function vector(type, place, label) {
  const parts = members(type, place, label);
  const cells = parts.map(({ field, element }) =>
    h("label", { "data-axis": field.name }, h("span", { title: field.name }, field.name), element),
  );
  const element = h("div", { class: "vector" }, ...cells);
  element.style.setProperty("--columns", type.columns ?? parts.length);
  return { element, show: showEach(parts) };
}

function color(type, place, label) {
  const channels = vector(type, place, label);
  if (!type.path) return channels; // A variant: the swatch is beside the choice of space.
  const swatch = inputs.swatch(type, place, label);
  const element = h("div", { class: "line" }, swatch.element, channels.element);
  return { element, show: (value) => [swatch, channels].forEach((part) => part.show(value)) };
}

function newtype({ fields: [field] }, place, label) {
  return editor(typeOf(field.type), place.unwrapped(field.step), label, field);
}

/** A type that travels as another, into which no path leads. */
function form(type, place, label) {
  return editor(typeOf(type.item), place.unwrapped(undefined), label);
}

function variants(type, place, label) {
  const options = type.variants.map(({ name }) => h("option", { value: name }, name));
  const choice = h("select", { "aria-label": label, disabled: place.locked }, ...options);
  const swatch = type.color ? inputs.swatch(type, place, `${label} colour`) : undefined;
  const body = h("div");
  const head = h("div", { class: "line" }, swatch?.element, choice);
  const element = h("div", { class: "stack" }, head, body);
  const named = (name) => type.variants.find((variant) => variant.name === name);
  let latest, shown, part;
  let choosing = 0;
  const choose = async ({ name, data }) => {
    if (!data) return place.set(name);
    if (!type.color) {
      return offer(element, choice, data, `${label} ${name}`, (v) => place.set({ [name]: v }));
    }
    const params = { type: type.path, value: { [name]: initial(data) }, from: latest };
    return place.set((await call("covey.color", params)).value);
  };
  choice.addEventListener("change", async () => {
    choosing++;
    await attempt(choice, () => choose(named(choice.value)));
    choosing--;
  });
  const show = (value) => {
    if (value === null) return;
    latest = value;
    const name = typeof value === "string" ? value : Object.keys(value)[0];
    if (name !== shown) {
      if (isTypedIn(body)) return;
      const { data, docs } = named(name);
      part = data && editor(data, place.member(name, ""), `${label} ${name}`);
      body.replaceChildren((!type.color && help(docs)) || "", part?.element ?? "");
      shown = name;
    }
    if (!choosing && choice.value !== name) choice.value = name;
    swatch?.show(value);
    part?.show(value[name]);
  };
  return { element, show };
}

function optional(type, place, label, field) {
  const item = typeOf(type.item);
  const present = h("input", {
    type: "checkbox",
    "aria-label": `${label} is present`,
    disabled: place.locked,
  });
  const none = h("span", { class: "note" }, "none");
  const body = h("div", { class: "stack" }, none);
  const element = h("div", { class: "line optional" }, present, body);
  const fill = () => offer(body, present, item, label, (value) => setPresent(value));
  const setPresent = (value) => {
    if (value === null) throw new Error("Give a value.");
    return place.set(value);
  };
  present.addEventListener("change", () =>
    attempt(present, () => (present.checked ? fill() : place.set(null))),
  );
  let part;
  const show = (value) => {
    if (value === null && part) {
      if (isTypedIn(body)) return;
      part.element.replaceWith(none);
      part = undefined;
    } else if (value !== null && !part) {
      part = editor(item, place.unwrapped(".0"), label, field);
      none.replaceWith(part.element);
    }
    present.checked = value !== null;
    part?.show(value);
  };
  return { element, show };
}
