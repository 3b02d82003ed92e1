// One tableau as a table of inputs. Its data has the form of `Grid` in grader/web/entering/entered.py.

import { button, element, say } from "./common.js";

const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

export function isBlank(grid) {
  return grid.rows.every((row) => row.role === "costs" || !row.cells.some(Boolean));
}

/** An empty tableau with the labels that follow from the pivot, if one was picked. */
export function following(grid, layout) {
  const next = structuredClone({ ...grid, pivot: null });
  for (const row of next.rows) if (row.role !== "costs") row.cells.fill("");
  if (grid.pivot) {
    const [row, column] = grid.pivot;
    next.rows[row].label = grid.columns[column];
    next.rows[row].cost = grid.rows.find((each) => each.role === "costs")?.cells[column] ?? "";
    if (layout.condensed) next.columns[column] = grid.rows[row].label;
  }
  return next;
}

export function dropColumn(grid, column) {
  grid.columns.splice(column, 1);
  for (const row of grid.rows) row.cells.splice(column, 1);
  grid.pivot = null;
}

export class GridView {
  /** `owner` is told of each `edited()`, `picked(grid, pivot)`, `reshaped(grid)` and `leave(grid)`. */
  constructor(grid, number, setup, owner) {
    Object.assign(this, { grid, setup, owner, layout: setup.layout });
    this.caption = say(this.layout.equations ? "dictionary" : "tableau", { number });
    this.fields = []; // rows of {input, row, column}; a heading has no row, and a label no column
    const table = element("table", { class: this.layout.equations ? "equations" : "tableau" });
    const above = grid.rows.filter((row) => row.role === "costs").length;
    const line = (row) => this.line(grid.rows.indexOf(row));
    table.append(...grid.rows.slice(0, above).map(line), this.heading(), ...grid.rows.slice(above).map(line));
    this.root = element(
      "section",
      { class: "grid", "aria-label": this.caption },
      element("header", {}, element("h3", {}, this.caption), this.tools()),
      element("div", { class: "scroll" }, table),
    );
    this.showPivot();
  }

  /** Columns from left to right. The right-hand side is the one after the last. */
  get order() {
    const columns = [...this.grid.columns.keys()];
    const rhs = columns.length;
    return this.layout.rhs_first || this.layout.equations ? [rhs, ...columns] : [...columns, rhs];
  }

  stub(label, cost, z) {
    const { cost_rows, cost_column, z_column } = this.layout;
    const cells = cost_rows ? [cost(), label()] : [label(), cost_column && cost()];
    return [...cells, z_column && element("td", { class: "fixed" }, z)];
  }

  heading() {
    const { grid, layout } = this;
    this.fields.push([]);
    const head = (content, kind = false) => element("th", { scope: "col", class: kind }, content);
    const rhs = layout.equations ? "" : layout.rhs.toLowerCase() === "rhs" ? say("rhs") : layout.rhs;
    const cells = this.order.map((column) =>
      column === grid.columns.length
        ? head(rhs, "rhs")
        : head(this.input(grid.columns, column, { column }, say("column-name", { number: column + 1 }))),
    );
    const corner = () => head(layout.condensed ? "" : say("basis"));
    const stub = this.stub(corner, () => head(say("basic-costs")), layout.objective[0]);
    return element("tr", { class: "names" }, ...stub, ...cells);
  }

  line(index) {
    const { grid, layout } = this;
    const row = grid.rows[index];
    const place = { row: index };
    const isConstraint = row.role === "constraint";
    this.fields.push([]);
    const label = () => {
      const isFixed = row.role === "costs" || row.role === "zj";
      const name = say("row-name", { number: index + 1 });
      return element("th", { scope: "row" }, isFixed ? row.label : this.input(row, "label", place, name));
    };
    const cost = () =>
      element("td", { class: "cost" }, isConstraint && this.input(row, "cost", place, say("basic-costs")));
    const stub = this.stub(label, cost, isConstraint ? "0" : "1");
    const cells = this.order.map((column) => {
      const isRhs = column === grid.columns.length;
      const isUnused = isRhs && layout.cost_rows && (row.role === "costs" || row.role === "objective");
      const input = !isUnused && this.input(row.cells, column, { row: index, column });
      const term = layout.equations && !isRhs && element("span", { class: "term", "data-column": column });
      return element("td", { class: isRhs && "rhs" }, input, term);
    });
    return element("tr", { class: row.role, "data-row": index }, ...stub, ...cells);
  }

  input(holder, key, place, name) {
    const input = element("input", {
      maxlength: this.setup.cellLength,
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
      enterkeyhint: "next",
      "aria-label": name ?? false,
      "data-cell": !name && `${place.row},${place.column}`,
      // Tab goes through the numbers. The arrow keys also reach labels that are filled in already.
      tabindex: Boolean(name && holder[key]) && "-1",
    });
    const set = (text) => {
      holder[key] = text;
      input.size = Math.max(2, text.length);
    };
    const field = { ...place, input, set, isNumber: !name };
    set((input.value = holder[key]));
    input.addEventListener("focus", () => {
      input.select();
      this.focused = field;
    });
    input.addEventListener("input", () => {
      set(input.value);
      this.edited(field);
    });
    input.addEventListener("keydown", (event) => this.press(event, field));
    input.addEventListener("paste", (event) => this.paste(event, field));
    input.addEventListener("click", () => this.pick(field));
    this.fields.at(-1).push(field);
    return input;
  }

  edited(field) {
    // A click that was only meant to mend a cell must not leave it as the pivot.
    if (String(this.grid.pivot) === `${field.row},${field.column}`) this.owner.picked(this.grid, null);
    this.showPivot();
    this.owner.edited();
  }

  pick({ row, column, input, isNumber }) {
    const { rows, columns, pivot } = this.grid;
    const canBe = isNumber && rows[row].role === "constraint" && column < columns.length;
    if (!canBe || !input.value || input.hasAttribute("aria-invalid")) return;
    this.owner.picked(this.grid, String(pivot) === `${row},${column}` ? null : [row, column]);
  }

  /** Also brings up to date everything else that repeats a label. */
  showPivot() {
    const { rows, columns, pivot } = this.grid;
    for (const { input, row, column } of this.fields.flat().filter((field) => field.isNumber)) {
      const hits = pivot ? (row === pivot[0]) + (column === pivot[1]) : 0;
      input.parentElement.classList.toggle("pivot", hits === 2);
      input.parentElement.classList.toggle("pivot-line", hits === 1);
      const names = { row: rows[row].label || row + 1, column: columns[column] ?? say("rhs") };
      input.setAttribute("aria-label", say(hits === 2 ? "pivot-cell" : "cell", names));
    }
    for (const term of this.root.querySelectorAll(".term")) term.textContent = columns[term.dataset.column];
  }

  mark({ row, column }) {
    if (column === null) this.root.querySelector(`[data-row="${row}"]`)?.classList.add("slip");
    const input = this.root.querySelector(`[data-cell="${row},${column}"]`);
    input?.setAttribute("aria-invalid", "true");
    input?.parentElement.classList.add("slip");
  }

  unmark() {
    for (const marked of this.root.querySelectorAll(".slip")) marked.classList.remove("slip");
    for (const { input } of this.fields.flat()) input.removeAttribute("aria-invalid");
  }

  focus() {
    const all = this.fields.flat();
    (all.find((field) => !field.input.value) ?? all[0]).input.focus();
  }

  /** The field so many rows down and columns across, in the table as it is seen. */
  beside({ input }, down, across) {
    const cell = input.parentElement;
    const row = cell.closest("table").rows[cell.parentElement.rowIndex + down];
    const target = row?.cells[cell.cellIndex + across];
    return this.fields.flat().find((field) => field.input.parentElement === target);
  }

  press(event, field) {
    const { selectionStart: from, selectionEnd: to, value } = field.input;
    const isWhole = from === 0 && to === value.length;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === " " && isWhole) {
      this.pick(field);
    } else if (event.key === "Enter") {
      const stops = this.fields.flat().filter((each) => each === field || each.input.tabIndex === 0);
      const next = stops[stops.indexOf(field) + (event.shiftKey ? -1 : 1)];
      if (next) next.input.focus();
      else if (!event.shiftKey) this.owner.leave(this.grid);
    } else if (event.key in MOVES && !event.shiftKey) {
      const [down, across] = MOVES[event.key];
      if (!isWhole && ((across < 0 && to > 0) || (across > 0 && from < value.length))) return;
      const reach = (steps) => this.beside(field, steps * down, steps * across);
      (reach(1) ?? reach(2))?.input.focus();
    } else {
      return;
    }
    event.preventDefault();
  }

  paste(event, field) {
    const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
    if (!/[\t\n|]/.test(text) && text.trim().split(/\s+/).length < 3) return;
    event.preventDefault();
    const lines = text.split(/\r\n?|\n/).filter((line) => !/^[\s|:]*-{2,}[-\s|:]*$/.test(line));
    for (const [down, line] of lines.entries()) {
      const bare = line.trim().replace(/^\||\|$/g, "");
      const cells = text.includes("\t") ? line.split("\t") : bare.split(line.includes("|") ? "|" : /\s+/);
      for (const [across, cell] of cells.entries()) {
        const target = this.beside(field, down, across);
        target?.set((target.input.value = cell.trim().slice(0, this.setup.cellLength)));
      }
    }
    this.edited(field);
  }

  tools() {
    const actions = {
      "add-column": () => this.addColumn(),
      "add-objective": () => this.addRow("objective", this.setup.objectives[1]),
      "add-row": () => this.addRow("constraint", ""),
      "drop-column": () => this.dropColumn(),
      "drop-row": () => this.dropRow(),
    };
    const buttons = Object.entries(actions).map(([name, action]) =>
      button(say(name), () => {
        action();
        this.owner.reshaped(this.grid);
      }),
    );
    const menu = element("div", {}, ...buttons);
    return element("details", { class: "tools" }, element("summary", {}, say("reshape")), menu);
  }

  addColumn() {
    const { grid, setup } = this;
    if (grid.columns.length >= setup.most.columns) return;
    const labels = grid.rows.map((row) => row.label);
    const used = [...grid.columns, ...(this.layout.condensed ? labels : [])];
    grid.columns.push([...setup.real, ...setup.spare].find((name) => !used.includes(name)) ?? "");
    for (const row of grid.rows) row.cells.splice(-1, 0, "");
    const objectives = grid.rows.filter((row) => row.role === "objective");
    if (setup.hasPhases && objectives.length === 1 && setup.spare.includes(grid.columns.at(-1))) {
      objectives[0].label = setup.objectives[1];
    }
  }

  addRow(role, label) {
    const { rows, columns } = this.grid;
    if (rows.length >= this.setup.most.rows) return;
    const isTaken = role === "objective" && rows.some((row) => row.label === label);
    const cells = Array(columns.length + 1).fill("");
    const row = { role, label: isTaken ? this.setup.objectives[0] : label, cost: "", cells };
    rows.splice(rows.findLastIndex((each) => each.role === role) + 1, 0, row);
    this.grid.pivot = null;
  }

  /** That of the cell where the cursor last was, or else the last. */
  dropColumn() {
    const { columns, rows } = this.grid;
    const column = Math.min(this.focused?.column ?? Infinity, columns.length - 1);
    const isEmpty = rows.every((row) => !row.cells[column]);
    const agreed = () => isEmpty || confirm(say("sure-column", { name: columns[column] }));
    if (columns.length > 1 && agreed()) dropColumn(this.grid, column);
  }

  dropRow() {
    const { rows } = this.grid;
    const index = this.focused?.row ?? rows.findLastIndex((row) => row.role === "constraint");
    const { role, label, cells } = rows[index];
    const agreed = () => !cells.some(Boolean) || confirm(say("sure-row", { name: label }));
    if (rows.filter((row) => row.role === role).length > 1 && agreed()) {
      rows.splice(index, 1);
      this.grid.pivot = null;
    }
  }
}
