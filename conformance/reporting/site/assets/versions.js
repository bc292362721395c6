// The changes between the two chosen versions. The address holds the whole view, so that it can be linked to:
// the pair, the changes that are open, and the place on the page.

const { from, to } = byId("pair").elements;
const usual = { from: from.value, to: to.value };
let drawnFor = null;

function drawWord(word) {
  const made = element("span", { className: "word" }, word);
  made.dataset.word = word;
  return made;
}

function drawLink(address) {
  const href = `${location.href.split("#")[0]}#${address}`.replaceAll("%2F", "/");
  const shown = element("code", {});
  return element("p", { className: "link" }, copyButton("Copy link", href, shown), shown);
}

function drawChange({ id, words, answers, advises }) {
  const [title, lua, advice] = ["h3", "pre", ".advice"].map((part) => byId(id).querySelector(part).cloneNode(true));
  const pairs = answers.flatMap(([build, answer]) => [
    element("dt", {}, build),
    element("dd", {}, element("code", {}, answer)),
  ]);
  const summary = element(
    "summary",
    {},
    element("span", { className: "title" }, [...title.childNodes]),
    element("span", { className: "words" }, drawWord(words[0]), " → ", drawWord(words[1])),
  );
  const link = drawLink(new URLSearchParams({ from: from.value, to: to.value, open: id }));
  const example = element("div", { className: "example" }, withCopy(lua), element("dl", {}, pairs), advises && advice, link);
  const change = element("details", {}, summary, example);
  change.dataset.id = id;
  summary.addEventListener("click", (event) => {
    event.preventDefault();
    const others = openIds().filter((each) => each !== id);
    go({ open: change.open ? others : [...others, id] });
  });
  return change;
}

function drawChanges() {
  const groups = data[`${from.value} ${to.value}`] ?? [];
  const count = groups.flatMap(([, changes]) => changes).length;
  byId("count").textContent = `${count} change${count === 1 ? "" : "s"}. ${count ? "Open one for its example." : ""}`;
  byId("changes").replaceChildren(
    ...groups.flatMap(([risk, changes]) => [
      element("h3", {}, risk),
      element("div", { className: "group" }, changes.map(drawChange)),
    ]),
  );
  for (const heading of document.querySelectorAll("[data-version]")) {
    heading.classList.toggle("chosen", [from.value, to.value].includes(heading.dataset.version));
  }
}

// An address such as #unpack/global names only a place, as the links do where no script runs.
function placeOf(address) {
  const [[name, value] = []] = address;
  return byId(address.get("at") ?? (value === "" ? name : ""));
}

// In the order in which they were opened. At first, the first one is.
function openIds() {
  const first = byId("changes").querySelector("details")?.dataset.id;
  return (state().has("open") ? state().getAll("open") : [first]).filter(Boolean);
}

function show(scrolls) {
  const address = state();
  for (const field of [from, to]) {
    const wanted = address.get(field.name);
    field.value = [...field.options].some((option) => option.value === wanted) ? wanted : usual[field.name];
  }
  if (drawnFor !== `${from.value} ${to.value}`) drawChanges();
  drawnFor = `${from.value} ${to.value}`;
  const changes = [...byId("changes").querySelectorAll("details")];
  const open = openIds();
  for (const change of changes) change.open = open.includes(change.dataset.id);
  const last = address.has("open") && changes.find((change) => change.dataset.id === open.at(-1));
  const place = placeOf(address) || last;
  for (const each of document.querySelectorAll("article, details")) each.classList.toggle("chosen", each === place);
  if (!scrolls || returnToLink() || !place) return;
  (place.querySelector("summary") ?? place).focus({ preventScroll: true });
  place.scrollIntoView({ block: place === last ? "nearest" : "start" });
}

function go({ open = openIds(), at, link }) {
  const address = new URLSearchParams(new FormData(byId("pair")));
  for (const id of open.length ? open : [""]) address.append("open", id);
  if (at) address.set("at", at);
  visit(address, link);
  show(Boolean(at));
}

for (const article of document.querySelectorAll("article")) {
  article.firstElementChild.after(withCopy(article.querySelector("pre")));
  article.append(drawLink(new URLSearchParams({ at: article.id })));
}
for (const link of links) {
  link.addEventListener("click", (event) => {
    if (!isPlainClick(event)) return;
    event.preventDefault();
    go({ at: decodeURIComponent(link.hash.slice(1)), link });
  });
}
byId("pair").addEventListener("change", () => go({ open: state().getAll("open") }));
byId("swap").addEventListener("click", () => {
  [from.value, to.value] = [to.value, from.value];
  go({ open: state().getAll("open") });
});
addEventListener("popstate", () => show(true));
show(true);
