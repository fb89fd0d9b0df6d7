// The world's resources.
import { Card, adder } from "./card.js";
import { arrange, h } from "./dom.js";
import { Unreachable, call } from "./rpc.js";
import { loadType } from "./types.js";

const insert = (resource, value) => call("world.insert_resources", { resource, value });

export class ResourcesView {
  #locked;
  #cards = new Map();
  #filter = h("input", { type: "search", "aria-label": "Filter resources", placeholder: "Filter" });
  #list = h("div");
  #adder = adder("resource", insert);

  constructor(app) {
    this.#locked = app.readOnly;
    const head = h("div", { class: "bar" }, h("h2", {}, "Resources"), this.#filter);
    this.element = h("div", { class: "sheet" }, head, this.#list, this.#adder.element);
  }

  async refresh() {
    const { resources } = await call("covey.catalog");
    this.#adder.offerTypes(resources.filter((each) => each.addable && !each.present));
    const words = this.#filter.value.trim().toLowerCase();
    const listed = resources.filter((each) => each.present && each.type.toLowerCase().includes(words));
    const cards = await Promise.all(listed.map((each) => this.#card(each)));
    arrange(this.#list, cards.map((card) => card.element));
    await Promise.all(cards.filter((card) => card.wanted).map((card) => this.#showValue(card)));
  }

  async #card({ type: resource, reflected, addable }) {
    if (!this.#cards.has(resource)) {
      const store = {
        read: async () => (await call("world.get_resources", { resource })).value,
        write: (path, value) => call("world.mutate_resources", { resource, path, value }),
        remove: async () => {
          if (!confirm(`Remove ${resource}? Systems that need it will fail.`)) return;
          await call("world.remove_resources", { resource });
          this.#filter.focus();
        },
      };
      if (!addable) delete store.remove; // Nothing could put it back.
      const type = reflected ? await loadType(resource) : undefined;
      this.#cards.set(resource, new Card(resource, type, store, { locked: this.#locked }));
    }
    return this.#cards.get(resource);
  }

  async #showValue(card) {
    const receive = card.expect();
    try {
      receive((await call("world.get_resources", { resource: card.path })).value);
    } catch (failure) {
      if (failure instanceof Unreachable) throw failure;
      receive(undefined, failure.message);
    }
  }
}
