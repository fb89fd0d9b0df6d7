// Joins the views, and keeps the visible one up to date.
import { attempt, byId, counted, h, setText } from "./dom.js";
import { EntityView, spawn } from "./entity.js";
import { ResourcesView } from "./resources.js";
import { Unreachable, call, takeReceived } from "./rpc.js";
import { SchedulesView } from "./schedules.js";
import { Tree } from "./tree.js";
import { forgetTypes } from "./types.js";

const PERIOD_MS = 200;
const RETRY_MS = 500;
/** Large values are fetched less often, so that watching them does not slow the game. */
const CHARACTERS_PER_MS = 250;

const tabs = [...document.querySelectorAll("[role=tab]")];
const views = {};
const tree = new Tree(select);
let app;
let paused = false;
let selected;
let panel;
let wake = () => {};
let hurried = false;

function hurry() {
  hurried = true;
  wake();
}

function mount(id, view) {
  views[id] = view;
  byId(id).replaceChildren(view?.element ?? h("p", { class: "empty" }, "Select an entity."));
}

function select(entity) {
  selected = entity;
  mount("entity", entity === undefined ? undefined : new EntityView(entity, app));
  hurry();
}

function showTab(chosen) {
  panel = chosen.getAttribute("aria-controls");
  for (const tab of tabs) {
    tab.ariaSelected = tab === chosen;
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
  hurry();
}

/** Starts afresh, since another run of the app may have other types and settings. */
async function connect(status) {
  app = { ...status, catalog: await call("covey.catalog") };
  forgetTypes();
  tree.reset();
  document.body.classList.toggle("read-only", app.readOnly);
  byId("read-only").hidden = !app.readOnly;
  mount("resources", new ResourcesView(app));
  mount("schedules", new SchedulesView());
  select(selected);
}

function showState(state, problem = "") {
  setText(byId("state"), state);
  document.body.dataset.state = state;
  setText(byId("banner"), problem);
  byId("banner").hidden = !problem;
}

async function refresh() {
  const status = await call("covey.status");
  if (status.instance !== app?.instance) await connect(status);
  paused = status.paused;
  setText(byId("pause"), paused ? "Resume" : "Pause");
  const frame = status.frame === undefined ? "" : ` · frame ${status.frame.toLocaleString("en")}`;
  setText(byId("figures"), counted(status.entities, "entity", "entities") + frame);
  const visible = panel === "entities" ? [tree, views.entity] : [views[panel]];
  await Promise.all(visible.map((view) => view?.refresh()));
}

async function keepFresh() {
  for (;;) {
    let delay = RETRY_MS;
    hurried = false;
    try {
      if (!document.hidden) {
        await refresh();
        showState(paused ? "Paused" : "Running");
      }
      delay = Math.max(PERIOD_MS, takeReceived() / CHARACTERS_PER_MS);
    } catch (failure) {
      showState(failure instanceof Unreachable ? "Disconnected" : "Error", failure.message);
    }
    if (hurried) continue;
    await new Promise((resolve) => setTimeout((wake = resolve), delay));
  }
}

async function control(method) {
  if (!app || app.readOnly) return;
  try {
    paused = (await call(method)).paused;
    hurry();
  } catch (failure) {
    showState("Error", failure.message);
  }
}

function shortcut(event) {
  const typing = event.target.matches("input, textarea, select");
  if (event.key === "F8") {
    byId("pause").click();
  } else if (event.key === "F9") {
    byId("step").click();
  } else if (event.key === "/" && !typing) {
    byId(panel).querySelector("[type=search]")?.select();
  } else if (event.key === "Escape" && byId("entity").contains(event.target)) {
    byId("tree").focus();
  } else {
    return;
  }
  event.preventDefault();
}

tabs.forEach((tab, index) => {
  tab.addEventListener("click", () => showTab(tab));
  tab.addEventListener("keydown", ({ key }) => {
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[key];
    if (target === undefined) return;
    tabs.at(target % tabs.length).focus();
    showTab(document.activeElement);
  });
});
byId("pause").addEventListener("click", () => control(paused ? "covey.resume" : "covey.pause"));
byId("step").addEventListener("click", () => control("covey.step"));
byId("spawn").addEventListener("click", ({ target }) => attempt(target, () => spawn(app)));
byId("help").addEventListener("change", ({ target }) => {
  document.body.classList.toggle("with-help", target.checked);
});
document.addEventListener("keydown", shortcut);
document.addEventListener("select-entity", ({ detail }) => {
  showTab(tabs[0]);
  tree.reveal(detail);
  byId("tree").focus();
});
document.addEventListener("toggle", hurry, true);
document.addEventListener("world-changed", hurry);
document.addEventListener("visibilitychange", hurry);
showTab(tabs[0]);
keepFresh();
