// The list of cases and the open case. The address holds the state, so that every view can be linked to.

const PAGE = 50;
const filters = byId("filters");
const dialog = byId("case");

let matching = [];
let listedFor = null;
let opened = null;
let opener = null;
let pressed = null;

// Saved results of different suites may use one id for different Lua.
const uses = new Map();
for (const entry of cases) {
  uses.set(entry.id, (uses.get(entry.id) ?? 0) + 1);
  entry.key = uses.get(entry.id) > 1 ? `${entry.id} ${uses.get(entry.id)}` : entry.id;
}

function addressOf(entry, base = state()) {
  base.delete("case");
  if (entry) base.set("case", entry.key);
  return `#${base}`.replaceAll("%2F", "/");
}

function replaceAddress(address) {
  history.replaceState(history.state, "", address);
  show();
}

function matches(entry, wanted) {
  const skipping = pool[entry.idle].find(([reason]) => reason === wanted.reason)?.[1] ?? [];
  const isWanted = (number, at) =>
    number !== null &&
    (!wanted.target || at === Number(wanted.target)) &&
    (!wanted.verdict || marks[number].slug === wanted.verdict) &&
    (!wanted.differences || marks[number].differs) &&
    (!wanted.function || pool[entry.functions][at] === wanted.function) &&
    (!wanted.fault || pool[entry.faults][at] === Number(wanted.fault)) &&
    (!wanted.reason || skipping.some(([name]) => name === targets[at]));
  entry.text ??= `${entry.id} ${pool[entry.title]} ${lines(entry.lua)}`.toLowerCase();
  return (
    pool[entry.marks].some(isWanted) &&
    (!wanted.topic || pool[entry.topics].includes(wanted.topic)) &&
    (wanted.search ?? "").toLowerCase().split(/\s+/).every((word) => entry.text.includes(word))
  );
}

function drawItem(entry) {
  const { target } = Object.fromEntries(state());
  const sources = pool[entry.marks]
    .map((number, at) => [targets[at], number])
    .filter(([, number], at) => number !== null && (!target || at === Number(target)));
  const plain = sources.filter(([, number]) => marks[number].slug === "passed");
  const others = sources.filter((source) => !plain.includes(source)).sort((a, b) => a[1] - b[1]);
  const chips = [...others, ...(plain.length > 1 ? [[`${plain.length} targets`, plain[0][1]]] : plain)];
  const title = pool[entry.title] || lines(entry.lua).replaceAll("\n", "  ");
  const link = element(
    "a",
    { href: addressOf(entry, new URLSearchParams(listedFor.slice(1))) },
    element("span", { className: "what" }, element("span", {}, title), element("code", {}, entry.id)),
    element("span", { className: "sources" }, chips.map(chip)),
  );
  return element("li", {}, link);
}

function extendList() {
  const list = byId("list");
  const items = matching.slice(list.children.length, list.children.length + PAGE).map(drawItem);
  list.append(...items);
  byId("more").hidden = list.children.length === matching.length;
  return items;
}

function showList(wanted) {
  for (const field of filters.elements) {
    if (field.type === "checkbox") field.checked = field.name in wanted;
    else field.value = wanted[field.name] ?? "";
  }
  matching = cases.filter((entry) => matches(entry, wanted));
  if (wanted.target) {
    const markOf = (entry) => pool[entry.marks][wanted.target];
    matching.sort((a, b) => markOf(a) - markOf(b));
  }
  const [count, total] = [matching, cases].map(({ length }) => length.toLocaleString("en"));
  byId("count").textContent = matching.length ? `${count} of ${total} cases.` : "No case matches.";
  const title = titles[wanted.target]?.[wanted.fault - 1];
  byId("narrowed").textContent = title ? `Of the fault: ${title}` : wanted.reason ? `Skipped: ${wanted.reason}` : "";
  byId("clear").hidden = listedFor === "#";
  byId("list").replaceChildren();
  extendList();
}

function showCase(key) {
  opened = cases.find((entry) => entry.key === key);
  if (!opened) {
    if (key) byId("count").textContent = `This report has no case ${key}.`;
    dialog.close();
    return;
  }
  Object.assign(byId("permalink"), { textContent: opened.id, href: addressOf(opened, new URLSearchParams()) });
  byId("case-body").replaceChildren(...drawCase(opened));
  byId("previous").ariaDisabled = !neighbour(-1);
  byId("next").ariaDisabled = !neighbour(1);
  if (!dialog.open) {
    opener = document.activeElement;
    dialog.showModal();
    byId("close").focus();
  }
  dialog.scrollTop = 0;
}

function show() {
  const wanted = Object.fromEntries(state());
  const filtering = state();
  for (const name of ["rows", "card"]) filtering.delete(name);
  if (listedFor !== addressOf(null, filtering)) {
    listedFor = addressOf(null, filtering);
    showList(wanted);
  }
  showGroup(wanted.rows);
  showCase(wanted.case);
}

// Links and filters say nothing of the grid, whose rows stay as they are.
function withRows(base) {
  if (state().has("rows")) base.set("rows", state().get("rows"));
  return base;
}

// A case that the address opened has no link to go back to, so the list takes the focus.
function returnFocus() {
  const isUsable = opener?.isConnected && opener !== document.body;
  if (isUsable) opener.focus();
  else goToCases();
}

function goToPlace() {
  const card = state().has("card") && byId("targets").children[state().get("card")];
  if (card) {
    card.focus({ preventScroll: true });
    card.scrollIntoView();
  } else if (listedFor !== "#" && !dialog.open) goToCases();
}

function neighbour(step) {
  return matching.includes(opened) ? matching[matching.indexOf(opened) + step] : undefined;
}

function stepCase(step) {
  if (neighbour(step)) replaceAddress(addressOf(neighbour(step)));
}

function goToCases(focus = byId("cases-heading")) {
  focus.focus({ preventScroll: true });
  byId("cases").scrollIntoView();
}

// The grid is one stop for Tab, and the arrow keys move within it.
function enterGridAt(link) {
  for (const other of byId("grid").querySelectorAll("a")) other.tabIndex = other === link ? 0 : -1;
}

function moveInGrid(event) {
  const step = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
  const cell = event.target.closest("td, th");
  if (!step || !cell || event.altKey || event.metaKey) return;
  event.preventDefault();
  const rows = [...byId("grid").rows].filter((row) => !row.parentNode.hidden);
  let [y, x] = [rows.indexOf(cell.parentNode), cell.cellIndex];
  for (let next; (next = rows[(y += step[0])]?.cells[(x += step[1])]); ) {
    const link = next.querySelector("a");
    if (link) {
      enterGridAt(link);
      link.focus();
      return;
    }
  }
}

function showGroup(wanted) {
  const bodies = [...byId("grid").tBodies];
  const body = bodies.find((each) => each.dataset.group === wanted) ?? bodies[0];
  for (const part of document.querySelectorAll("[data-group]")) {
    if (part.matches("button")) part.ariaPressed = part.dataset.group === body.dataset.group;
    else part.hidden = part !== body;
  }
  if (body && !body.querySelector('a[tabindex="0"]')) enterGridAt(body.querySelector("a"));
}

for (const button of document.querySelectorAll("button[data-group]")) {
  button.addEventListener("click", () => {
    const address = state();
    address.set("rows", button.dataset.group);
    visit(address);
    show();
  });
}
addEventListener("click", (event) => {
  const link = event.target.closest('main a[href^="#"]:not(#permalink)');
  if (!link || !isPlainClick(event)) return;
  event.preventDefault();
  const address = withRows(new URLSearchParams(link.hash.slice(1)));
  link.focus({ preventScroll: true });
  visit(address, link, { opensCase: address.has("case") });
  show();
  goToPlace();
});
for (const type of ["input", "change"]) {
  filters.addEventListener(type, () => {
    const address = new URLSearchParams([...new FormData(filters)].filter(([, value]) => value));
    // These two have no field, and hold for one target.
    for (const name of address.get("target") === state().get("target") ? ["fault", "reason"] : []) {
      if (state().has(name)) address.set(name, state().get(name));
    }
    replaceAddress(addressOf(null, withRows(address)));
  });
}
for (const pre of document.querySelectorAll(".program pre")) pre.previousElementSibling.after(withCopy(pre));
filters.addEventListener("submit", (event) => event.preventDefault());
byId("grid").addEventListener("keydown", moveInGrid);
byId("to-search").addEventListener("click", () => goToCases(filters.elements.search));
byId("clear").addEventListener("click", () => {
  replaceAddress(`#${withRows(new URLSearchParams())}`);
  goToCases();
});
byId("more").addEventListener("click", () => extendList()[0].firstChild.focus());
byId("previous").addEventListener("click", () => stepCase(-1));
byId("next").addEventListener("click", () => stepCase(1));
byId("close").addEventListener("click", () => dialog.close());
// A drag that selects text may end outside, and only a click that also began there closes it.
dialog.addEventListener("pointerdown", (event) => (pressed = event.target));
dialog.addEventListener("click", (event) => event.target === dialog && pressed === dialog && dialog.close());
dialog.addEventListener("close", () => {
  if (dialog.open) return;
  // Closing undoes the step that opened it, so that no idle step stays in the history.
  if (opened && history.state?.opensCase) history.back();
  else if (opened) replaceAddress(addressOf(null));
  returnFocus();
});
addEventListener("popstate", () => {
  show();
  if (!dialog.open) returnToLink();
});
addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches("input[type=search], select")) return;
  if (dialog.open) {
    if (event.key === "j" || event.key === "k") stepCase(event.key === "j" ? 1 : -1);
  } else if (event.key === "/") {
    event.preventDefault();
    goToCases(filters.elements.search);
  }
});

show();
goToPlace();
