// Each schedule's systems, with what they touch and how long they take.
import { action, arrange, counted, h, setText } from "./dom.js";
import { call } from "./rpc.js";

const HEADINGS = ["System", "Stage", "Access", "Runs", "Last", "Mean"];

/** Drops the packages from qualified names, but not a method from its class. */
const short = (name) => name.replace(/\b(?:[a-z_]\w*\.)+(?=[A-Z])/g, "");

const time = (nanos) =>
  nanos < 1e6 ? `${(nanos / 1e3).toFixed(1)} µs` : `${(nanos / 1e6).toFixed(2)} ms`;

function systemRow(system) {
  const chip = (kind, verb) => (name) =>
    h("span", { class: `chip ${kind}`, title: name }, h("small", {}, `${verb} `), short(name));
  const access = system.exclusive
    ? [chip("write", "writes")("the whole world")]
    : [...system.writes.map(chip("write", "writes")), ...system.reads.map(chip("read", "reads"))];
  const [runs, last, mean] = [0, 1, 2].map(() => h("td", { class: "figure" }));
  const element = h(
    "tr",
    {},
    h("th", { scope: "row", title: system.name }, short(system.name)),
    h("td", {}, String(system.stage)),
    h("td", {}, ...access),
    runs,
    last,
    mean,
  );
  // Runs are counted even while no times are, so the mean is of the runs that the page saw timed.
  let before = system;
  let timedRuns = 0;
  let timedNanos = 0;
  const show = (now, timed, slowest) => {
    if (timed && now.totalNanos > before.totalNanos) {
      timedRuns += now.runs - before.runs;
      timedNanos += Number(now.totalNanos) - Number(before.totalNanos);
    }
    before = now;
    setText(runs, now.runs.toLocaleString("en"));
    setText(last, now.lastNanos ? time(now.lastNanos) : "–");
    setText(mean, timedRuns ? time(timedNanos / timedRuns) : "–");
    last.style.setProperty("--share", `${now.runs > 1 ? (100 * now.lastNanos) / slowest : 0}%`);
  };
  return { element, show, text: [system.name, ...system.reads, ...system.writes].join(" ") };
}

function table({ name, systems, error }) {
  const rows = systems.map(systemRow);
  const headings = HEADINGS.map((text) => h("th", { scope: "col" }, text));
  const element = h(
    "section",
    { class: "card" },
    h("h3", {}, short(name), h("span", { class: "path" }, counted(rows.length, "system"))),
    error
      ? h("p", { class: "error" }, error)
      : h(
          "table",
          { "aria-label": name },
          h("thead", {}, h("tr", {}, ...headings)),
          h("tbody", {}, ...rows.map((row) => row.element)),
        ),
  );
  return { element, rows };
}

export class SchedulesView {
  #tables = new Map();
  #timed = false;
  #list = h("div");
  #filter = h("input", {
    type: "search",
    "aria-label": "Filter systems",
    placeholder: "System or component",
  });
  #record = action("Record times", undefined, () => call("covey.record_times", { on: !this.#timed }));

  constructor() {
    const head = h("div", { class: "bar field" }, h("h2", {}, "Schedules"), this.#filter, this.#record);
    this.element = h("div", { class: "sheet wide" }, head, this.#list);
  }

  async refresh() {
    const { schedules, timed, alwaysTimed } = await call("covey.schedules");
    this.#timed = timed;
    this.#record.hidden = alwaysTimed;
    setText(this.#record, timed ? "Stop recording" : "Record times");
    // A start-up system would dwarf those of a frame.
    const all = schedules.flatMap((schedule) => schedule.systems).filter(({ runs }) => runs > 1);
    const slowest = all.reduce((most, system) => Math.max(most, system.lastNanos), 1);
    const words = this.#filter.value.trim().toLowerCase();
    const tables = new Map();
    schedules.forEach((schedule, index) => {
      const key = [index, schedule.name, schedule.error, ...schedule.systems.map((s) => s.name)].join();
      const { element, rows } = tables.set(key, this.#tables.get(key) ?? table(schedule)).get(key);
      rows.forEach((row, i) => {
        row.show(schedule.systems[i], timed, slowest);
        row.element.hidden = !row.text.toLowerCase().includes(words);
      });
      element.hidden = !schedule.error && rows.every((row) => row.element.hidden);
    });
    this.#tables = tables;
    arrange(this.#list, [...tables.values()].map(({ element }) => element));
  }
}
