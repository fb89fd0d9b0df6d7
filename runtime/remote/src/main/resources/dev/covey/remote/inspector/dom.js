// Builds elements. Strings become text nodes, so nothing from the app is ever read as markup.

let nextId = 1;

/** Attributes that start with "on" are listeners; false and undefined ones are left out. */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value !== undefined) element.setAttribute(name, value);
  }
  element.append(...children.filter(Boolean));
  return element;
}

export const byId = (id) => document.getElementById(id);

export const counted = (count, one, many = `${one}s`) =>
  `${count.toLocaleString("en")} ${count === 1 ? one : many}`;

/** Leaves equal text alone, so that a selection in it survives. */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** Makes these the children, and moves none that is in place, since that would drop its focus. */
export function arrange(parent, children) {
  const wanted = new Set(children);
  [...parent.children].filter((child) => !wanted.has(child)).forEach((child) => child.remove());
  children.forEach((child, index) => {
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
  });
}

/** Javadoc as plain text. */
export function help(docs) {
  const text = docs
    ?.replace(/<\/?(p|ul|ol|li|pre|br)>/g, " ")
    .replace(/<\/?(b|i|em|strong|code)>/g, "")
    .replace(/&(lt|gt|amp);/g, (_, name) => ({ lt: "<", gt: ">", amp: "&" })[name]);
  return text && h("p", { class: "help", id: `help-${nextId++}` }, text);
}

/** Shows a message in the field around a control, or takes it away if there is none. */
export function complain(control, message) {
  const field = control.closest(".field");
  field?.querySelector(":scope > .error")?.remove();
  control.ariaInvalid = message ? "true" : null;
  control.removeAttribute("aria-errormessage");
  if (!message) return;
  const id = `error-${nextId++}`;
  control.setAttribute("aria-errormessage", id);
  field?.append(h("p", { class: "error", role: "alert", id }, message));
}

/** Runs an action, shows its failure beside the control, and tells whether it worked. */
export async function attempt(control, action) {
  try {
    await action();
    complain(control);
    return true;
  } catch (failure) {
    complain(control, failure.message);
    return false;
  }
}

/** A button that changes the app, and so is hidden when that is read-only. */
export function action(text, label, run, kind = "") {
  const button = h("button", { class: `writes ${kind}`, "aria-label": label, title: label }, text);
  button.addEventListener("click", () => attempt(button, run));
  return button;
}

/** Whether an unsent edit is being typed somewhere in the element. */
export const isTypedIn = (element) =>
  element.contains(document.activeElement) && "edited" in document.activeElement.dataset;
