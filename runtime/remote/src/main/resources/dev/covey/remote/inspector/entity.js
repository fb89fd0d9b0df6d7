// The components of the selected entity.
import { Card, adder } from "./card.js";
import { action, arrange, byId, counted, h, isTypedIn, setText } from "./dom.js";
import { call } from "./rpc.js";
import { loadType } from "./types.js";

const NO_SUCH_ENTITY = -23401;
const MANY_CHILDREN = 25;

/** Whether the user left a component's card open, by type. */
const leftOpen = new Map();

/** Spawns a named entity, under a parent if one is given, and selects it. */
export async function spawn({ paths }, parent) {
  const components = { [paths.name]: "New entity", [paths.childOf]: parent };
  const { entity } = await call("world.spawn_entity", { components });
  document.dispatchEvent(new CustomEvent("select-entity", { detail: entity }));
}

export class EntityView {
  #entity;
  #app;
  #about;
  #cards = new Map();
  #title = h("h2");
  #id = h("span", { class: "id" });
  #head;
  #list = h("div");
  #gone = h("p", { class: "empty" }, "This entity has been despawned.");
  #adder = adder("component", (type, value) => this.#insert(type, value));

  /** `app` is the status of the app, with its catalog. */
  constructor(entity, app) {
    this.#entity = entity;
    this.#app = app;
    const despawn = action("Despawn", undefined, () => this.#despawn(), "danger");
    despawn.id = "despawn";
    despawn.disabled = app.readOnly;
    const child = action("Spawn child", undefined, () => spawn(app, entity));
    this.#head = h("div", { class: "bar field" }, this.#title, this.#id, child, despawn);
    this.element = h("div", { class: "sheet" });
  }

  async refresh() {
    const entity = this.#entity;
    try {
      const [about, paths] = await Promise.all([
        call("covey.entity", { entity }),
        call("world.list_components", { entity }),
      ]);
      this.#about = about;
      setText(this.#title, about.name || "Entity");
      setText(this.#id, about.id);
      await this.#showCards(paths);
      await this.#showValues();
      arrange(this.element, [this.#head, this.#list, this.#adder.element]);
    } catch (failure) {
      if (failure.code !== NO_SUCH_ENTITY) throw failure;
      arrange(this.element, [this.#gone]);
    }
  }

  async #showCards(paths) {
    const { components } = this.#app.catalog;
    const reflected = new Set(components.map(({ type }) => type));
    const missing = paths.filter((path) => !this.#cards.has(path));
    const types = await Promise.all(missing.map((path) => reflected.has(path) && loadType(path)));
    missing.forEach((path, i) => {
      if (!this.#cards.has(path)) this.#cards.set(path, this.#newCard(path, types[i] || undefined));
    });
    for (const [path, card] of this.#cards) {
      if (!paths.includes(path) && !isTypedIn(card.element)) this.#cards.delete(path);
    }
    const { name, childOf, children } = this.#app.paths;
    const rank = (path) => ({ [name]: -1, [childOf]: 1, [children]: 1 })[path] ?? 0;
    const title = (card) => card.element.querySelector("h3").textContent;
    const cards = [...this.#cards.values()].sort(
      (a, b) => rank(a.path) - rank(b.path) || title(a).localeCompare(title(b)),
    );
    arrange(this.#list, cards.map((card) => card.element));
    this.#adder.offerTypes(components.filter((each) => each.addable && !paths.includes(each.type)));
  }

  async #showValues() {
    const wanted = [...this.#cards.values()].filter((card) => card.wanted);
    if (wanted.length === 0) return;
    const receivers = wanted.map((card) => card.expect());
    const params = { entity: this.#entity, components: wanted.map((card) => card.path) };
    const { components, errors } = await call("world.get_components", params);
    wanted.forEach(({ path }, i) => {
      if (!isTypedIn(wanted[i].element) || !errors[path]) {
        receivers[i](components[path], errors[path]?.message);
      }
    });
  }

  #newCard(component, type) {
    const entity = this.#entity;
    const only = { entity, components: [component] };
    const store = {
      read: async () => (await call("world.get_components", { ...only, strict: true }))[component],
      // Inserting also works for an immutable component, such as a relationship.
      write: (path, value) =>
        path === ""
          ? this.#insert(component, value)
          : call("world.mutate_components", { entity, component, path, value }),
      remove: async () => {
        await call("world.remove_components", only);
        byId("entity").focus();
      },
    };
    const crowded = component === this.#app.paths.children && this.#about.children > MANY_CHILDREN;
    const open = !crowded && (leftOpen.get(component) ?? !type?.computed);
    const card = new Card(component, type, store, { open, locked: this.#app.readOnly });
    const summary = card.element.querySelector("summary");
    summary.addEventListener("click", () => leftOpen.set(component, !summary.parentElement.open));
    return card;
  }

  #insert(type, value) {
    return call("world.insert_components", { entity: this.#entity, components: { [type]: value } });
  }

  async #despawn() {
    const { name, id, children } = await call("covey.entity", { entity: this.#entity });
    const family = children ? `, with its ${counted(children, "child", "children")}` : "";
    if (!confirm(`Despawn ${name || id}${family}?`)) return;
    await call("world.despawn_entity", { entity: this.#entity });
    byId("tree").focus();
  }
}
