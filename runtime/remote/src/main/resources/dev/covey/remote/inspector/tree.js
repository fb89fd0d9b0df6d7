// The entity tree. Only the rows in view exist, and the app sends only those near them.
import { arrange, byId, counted, h, setText } from "./dom.js";
import { call } from "./rpc.js";

const ROW = 26;
const MARGIN = 40;
const MOST_ROWS = 500;
const MOST_OPEN = 1000;
/** Browsers cap an element's height. Past this, a pixel of the scroll bar covers more. */
const TALLEST = 8e6;

export class Tree {
  #view = byId("tree");
  #search = byId("search");
  #sheet = h("div", { role: "none" });
  #elements = new Map();
  #open = new Set();
  #page = { total: 0, offset: 0, rows: [] };
  #loading;
  #again = false;
  #selected;
  #cursor = -1;
  /** Whether the cursor has moved to a row that has not arrived yet. */
  #moved = false;
  #reveal;
  #onSelect;

  constructor(onSelect) {
    this.#onSelect = onSelect;
    this.#view.append(this.#sheet);
    this.#view.addEventListener("scroll", () => this.#scrolled());
    this.#view.addEventListener("keydown", (event) => this.#key(event));
    this.#search.addEventListener("input", () => {
      this.#cursor = -1;
      this.#view.scrollTop = 0;
      this.#load();
    });
    this.#search.addEventListener("keydown", async (event) => {
      if (event.key !== "ArrowDown" && event.key !== "Enter") return;
      event.preventDefault();
      this.#view.focus();
      await this.#loading;
      this.#moveTo(0);
    });
  }

  /** Selects an entity, opens its ancestors and scrolls to it. */
  reveal(entity) {
    this.#search.value = "";
    this.#reveal = entity;
    this.#select(entity);
    this.#load();
  }

  reset() {
    this.#open.clear();
    this.#reveal = this.#selected;
  }

  /** One request at a time. What is asked for meanwhile makes one more. */
  refresh() {
    this.#again = true;
    this.#loading ??= (async () => {
      try {
        while (this.#again) await this.#fetch();
      } finally {
        this.#loading = undefined;
      }
    })();
    return this.#loading;
  }

  #load() {
    this.refresh().catch(() => {}); // The page's own refresh meets the same failure, and shows it.
  }

  async #fetch() {
    this.#again = false;
    const search = this.#search.value;
    const reveal = this.#reveal;
    const [first, last] = this.#rowsInView();
    const page = await call("covey.tree", {
      search,
      reveal,
      open: [...this.#open].slice(-MOST_OPEN),
      offset: Math.max(0, first - MARGIN),
      limit: Math.min(MOST_ROWS, last - first + 2 * MARGIN),
    });
    if (search !== this.#search.value || reveal !== this.#reveal) return;
    this.#page = page;
    this.#again ||= !page.complete;
    this.#sheet.style.height = `${Math.min(TALLEST, page.total * ROW)}px`;
    if (reveal !== undefined && page.complete) {
      this.#reveal = undefined;
      page.rows.filter((row) => row.open).forEach((row) => this.#open.add(row.entity));
      page.ancestors.forEach((entity) => this.#open.add(entity));
      this.#moved = false;
      if (page.revealed !== undefined) this.#scrollTo(page.revealed);
    }
    if (this.#moved) this.#cursor = Math.min(this.#cursor, page.total - 1);
    const found = page.rows.findIndex((row) => row.entity === this.#selected);
    if (!this.#moved && found >= 0) this.#cursor = page.offset + found;
    const count = search.trim() ? counted(page.total, "match", "matches") : counted(page.total, "row");
    setText(byId("tree-count"), page.complete ? count : `${count} so far…`);
    this.#draw();
  }

  #row(index) {
    return this.#page.rows[index - this.#page.offset];
  }

  /** How many pixels of rows one pixel of scrolling passes. */
  #scale() {
    const height = this.#page.total * ROW;
    const view = this.#view.clientHeight;
    return height <= TALLEST ? 1 : (height - view) / (TALLEST - view);
  }

  #top() {
    return this.#view.scrollTop * this.#scale();
  }

  #rowsInView() {
    const top = this.#top();
    return [Math.floor(top / ROW), Math.ceil((top + this.#view.clientHeight) / ROW)];
  }

  #scrolled() {
    this.#draw();
    const [first, last] = this.#rowsInView();
    const end = Math.min(last + MARGIN / 2, this.#page.total - 1);
    if (!this.#row(Math.max(0, first - MARGIN / 2)) || !this.#row(end)) this.#load();
  }

  #scrollTo(index) {
    const lowest = (index + 1) * ROW - this.#view.clientHeight;
    this.#view.scrollTop = Math.max(lowest, Math.min(this.#top(), index * ROW)) / this.#scale();
  }

  #moveTo(index) {
    if (this.#page.total === 0) return;
    this.#cursor = Math.max(0, Math.min(index, this.#page.total - 1));
    this.#moved = true;
    this.#scrollTo(this.#cursor);
    this.#scrolled();
  }

  #select(entity) {
    if (entity === this.#selected) return;
    this.#selected = entity;
    this.#onSelect(entity);
  }

  #toggle(row) {
    if (!this.#open.delete(row.entity)) this.#open.add(row.entity);
    row.open = this.#open.has(row.entity);
    this.#load();
  }

  #key(event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const row = this.#row(this.#cursor);
    const page = Math.max(1, Math.floor(this.#view.clientHeight / ROW) - 1);
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page };
    const step = { ...steps, Home: -Infinity, End: Infinity }[event.key];
    if (step) {
      this.#moveTo(this.#cursor + step);
    } else if (event.key === "ArrowRight" && row?.open !== undefined) {
      if (row.open) this.#moveTo(this.#cursor + 1);
      else this.#toggle(row);
    } else if (event.key === "ArrowLeft" && row) {
      if (row.open) this.#toggle(row);
      else if (row.depth > 0) this.reveal(row.parent);
    } else if (event.key === "Enter") {
      byId("entity").focus();
    } else if (event.key === "Delete") {
      byId("despawn")?.click();
    } else {
      return;
    }
    event.preventDefault();
  }

  #draw() {
    if (this.#moved && this.#row(this.#cursor)) {
      this.#moved = false;
      this.#select(this.#row(this.#cursor).entity);
    }
    const [first, last] = this.#rowsInView();
    const shift = this.#view.scrollTop - this.#top();
    const drawn = new Map();
    let active;
    for (let index = Math.max(0, first - 4); index < last + 4; index++) {
      const row = this.#row(index);
      if (!row) continue;
      const element = this.#elements.get(index) ?? this.#newElement(index);
      this.#fill(element, row);
      element.style.top = `${index * ROW + shift}px`;
      if (row.entity === this.#selected) active = element.id;
      drawn.set(index, element);
    }
    this.#elements = drawn;
    arrange(this.#sheet, [...drawn.values()]);
    if (active) this.#view.setAttribute("aria-activedescendant", active);
    else this.#view.removeAttribute("aria-activedescendant");
  }

  #newElement(index) {
    const toggle = () => this.#row(index)?.open !== undefined && this.#toggle(this.#row(index));
    return h(
      "div",
      { role: "treeitem", onclick: () => this.#moveTo(index) },
      h("span", { class: "twist", "aria-hidden": "true", onclick: toggle }),
      h("span", { ondblclick: toggle }),
      h("span", { class: "badge" }),
      h("span", { class: "id" }),
    );
  }

  #fill(element, row) {
    const [, name, children, id] = element.children;
    element.id = `row-${row.id}`;
    element.ariaLevel = row.depth + 1;
    element.ariaPosInSet = row.position + 1;
    element.ariaSetSize = row.siblings;
    element.ariaExpanded = row.open ?? null;
    element.ariaSelected = row.entity === this.#selected;
    element.classList.toggle("disabled", !row.alive || row.disabled);
    element.style.setProperty("--depth", Math.min(row.depth, 12));
    name.className = row.name ? "label" : "label unnamed";
    setText(name, row.name || row.summary || "Entity");
    setText(children, row.children ? row.children.toLocaleString("en") : "");
    setText(id, row.id);
  }
}
