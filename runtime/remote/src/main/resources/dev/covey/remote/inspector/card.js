// One component or resource, and the form that adds one.
import { action, arrange, attempt, h, help, setText } from "./dom.js";
import { draft, editor, row } from "./editors.js";
import { Place } from "./place.js";
import { initial, loadType } from "./types.js";

export class Card {
  #store;
  #part;
  #queue = Promise.resolve();
  #writing = 0;
  #writes = 0;
  #problem = h("p", { class: "note problem" });
  #details;

  /** A store has read(), write(path, value) and perhaps remove(). A card with no type is a label. */
  constructor(path, type, store, { open, locked }) {
    this.path = path;
    this.locked = locked || Boolean(type?.readOnly);
    this.#store = store;
    const name = type?.name ?? path.replace(/^.*[.:$]/, "");
    const title = h("summary", {}, h("h3", {}, name), h("span", { class: "path" }, path));
    this.#details = h("details", { open }, title, help(type?.docs), this.#problem);
    const removable = type && store.remove && !this.locked;
    const remove = removable && action("×", `Remove ${name}`, store.remove, "quiet");
    this.element = h("div", { class: "card field" }, this.#details, remove);
    if (!type) {
      this.#problem.append("Add @Reflect to this type to see its value.");
      return;
    }
    const part = editor(type, Place.root(this), name);
    this.#part = part.tall ? part : row("value", part);
    this.#part.element.hidden = true;
    this.#details.append(this.#part.element);
  }

  /** A closed card is not fetched, so a large value costs nothing until it is opened. */
  get wanted() {
    return Boolean(this.#part) && this.#details.open;
  }

  /** Call before fetching. The function drops a value that an edit may have overtaken. */
  expect() {
    const writes = this.#writes;
    return (value, problem = "") => {
      if (this.#writing || writes !== this.#writes) return;
      setText(this.#problem, problem);
      this.#part.element.hidden = Boolean(problem);
      if (!problem) this.#part.show(value);
    };
  }

  /** Edits go one at a time, each from a fresh value, so that none undoes another. */
  change(path, edit) {
    this.#writing++;
    const write = async () => this.#store.write(path, edit(await this.#store.read()));
    const done = this.#queue.then(write).finally(() => {
      this.#writing--;
      this.#writes++;
      document.dispatchEvent(new Event("world-changed"));
    });
    this.#queue = done.catch(() => {});
    return done;
  }
}

/** A choice of types, which opens a draft of the chosen one and hands it to `insert`. */
export function adder(noun, insert) {
  const prompt = h("option", { value: "" }, `Add ${noun}…`);
  const choice = h("select", { "aria-label": `Add ${noun}` }, prompt);
  const body = h("div");
  const reset = () => {
    choice.value = "";
    body.replaceChildren();
    choice.focus();
  };
  const open = async (path) => {
    const type = path && (await loadType(path));
    if (choice.value !== path) return;
    const apply = (value) => insert(path, value);
    const form = type && draft(type, initial(type), type.name, apply, reset);
    body.replaceChildren(help(type.docs) || "", form);
  };
  choice.addEventListener("change", () => attempt(choice, () => open(choice.value)));
  const options = new Map();
  const offerTypes = (types) => {
    for (const { type, name } of types.filter(({ type }) => !options.has(type))) {
      const shared = types.some((other) => other.name === name && other.type !== type);
      options.set(type, h("option", { value: type }, shared ? `${name} (${type})` : name));
    }
    arrange(choice, [prompt, ...types.map(({ type }) => options.get(type))]);
  };
  return { element: h("div", { class: "adder field stack writes" }, choice, body), offerTypes };
}
