// Editors of lists, sets and maps. A long one shows its items a portion at a time.
import { action, arrange, counted, h, isTypedIn, setText } from "./dom.js";
import { ask, editor, offer, row } from "./editors.js";
import { record } from "./json.js";
import { typeOf } from "./types.js";

const PORTION = 25;

/** `rules` says how to list the keys of a value, and how to edit, add and remove an item. */
function collection(place, label, rules) {
  const rows = new Map();
  const body = h("div");
  const count = h("span", { class: "note" });
  const more = h("button", { onclick: () => show(latest, (limit += PORTION)) }, "Show more");
  const add = action("Add", `Add to ${label}`, () => rules.add(element, add));
  const foot = h("div", { class: "line" }, !place.locked && add, more, count);
  const element = h("div", { class: "stack" }, body, foot);
  let limit = PORTION;
  let latest;
  const rowOf = (key) => {
    if (!rows.has(key)) {
      const drop = async () => {
        await place.change((value) => rules.without(value, key));
        add.focus();
      };
      const remove = !place.locked && action("×", `Remove ${label} ${key}`, drop, "quiet");
      rows.set(key, row(String(key), rules.editor(key), undefined, remove));
    }
    return rows.get(key);
  };
  const show = (value) => {
    latest = value;
    const all = rules.keys(value);
    const keys = all.slice(0, limit);
    keys.forEach((key) => rowOf(key).show(value[key]));
    setText(count, counted(all.length, "item"));
    more.hidden = all.length <= limit;
    if (isTypedIn(body)) return;
    const kept = new Set(keys);
    [...rows.keys()].filter((key) => !kept.has(key)).forEach((key) => rows.delete(key));
    arrange(body, keys.map((key) => rowOf(key).element));
  };
  return { element, show, tall: true };
}

export function list(type, place, label) {
  const item = typeOf(type.item);
  const isSet = type.kind === "set";
  const append = (added) => place.change((items) => [...items, added]);
  return collection(place, label, {
    keys: (items) => [...items.keys()],
    editor: (i) => editor(item, place.member(i, isSet ? undefined : `[${i}]`), `${label} ${i}`),
    add: (host, control) => (isSet ? ask : offer)(host, control, item, `${label} item`, append),
    without: (items, index) => items.toSpliced(index, 1),
  });
}

export function map(type, place, label) {
  const fields = [
    { name: "key", type: type.key },
    { name: "value", type: type.item },
  ];
  const put = ({ key, value }) =>
    place.change((entries) => {
      if (String(key) in entries) throw new Error(`There is a key ${key} already.`);
      return record([...Object.entries(entries), [String(key), value]]);
    });
  return collection(place, label, {
    keys: Object.keys,
    editor: (key) => editor(typeOf(type.item), place.member(key), `${label} ${key}`),
    add: (host, control) => ask(host, control, { kind: "struct", fields }, `${label} entry`, put),
    without: (entries, key) => record(Object.entries(entries).filter(([name]) => name !== key)),
  });
}
