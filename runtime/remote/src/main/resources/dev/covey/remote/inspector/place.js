// Where an edited value lives: a part of a component, of a resource or of a draft.
import { record } from "./json.js";

export class Place {
  /** A source has `locked`, and `change(path, valueFromRoot)`, which writes one part. */
  static root(source, path = "") {
    const direct = (edit) => source.change("", edit);
    return new Place(source, path, (root) => root, direct);
  }

  constructor(source, path, find, change) {
    this.source = source;
    this.path = path;
    this.find = find;
    /** Replaces the value with what a function makes of the app's present one. */
    this.change = change;
  }

  get locked() {
    return this.source.locked;
  }

  set(value) {
    return this.change(() => value);
  }

  /**
   * The member `key` of this value. With a reflection path's `step` it is written alone, so that
   * what the game does to its neighbours is kept; without one this whole value is written.
   */
  member(key, step) {
    const pick = (value) => {
      if (value?.[key] === undefined) throw new Error("The app has removed this part.");
      return value[key];
    };
    const put = (value, part) =>
      Array.isArray(value) ? value.with(key, part) : record([...Object.entries(value), [key, part]]);
    const find = (root) => pick(this.find(root));
    const path = this.#pathTo(step);
    const change =
      path === null || step === ""
        ? (edit) => this.change((value) => put(value, edit(pick(value))))
        : (edit) => this.source.change(path, (root) => edit(find(root)));
    return new Place(this.source, path, find, change);
  }

  /** The content of a wrapper that JSON does not show, such as an optional. */
  unwrapped(step) {
    return new Place(this.source, this.#pathTo(step), this.find, this.change);
  }

  /** This place, with each whole value that is written passed through `check`. */
  checked(check) {
    const change = (edit) => this.change((value) => check(edit(value)));
    return new Place(this.source, this.path, this.find, change);
  }

  #pathTo(step) {
    return this.path === null || step === undefined ? null : this.path + step;
  }
}
