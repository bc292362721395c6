// Draws one case: its clause, its Lua and each distinct answer.

function drawCase(entry) {
  const myth = pool[entry.myth];
  return [
    element("h2", { id: "case-title" }, pool[entry.title] || entry.id),
    drawClause(pool[entry.clause], pool[entry.topics]),
    myth && element("p", { className: "note" }, `Refutes the myth: ${myth}`),
    drawLua(entry),
    ...entry.answers.map((number) => drawAnswer(pool[number])),
    ...pool[entry.idle].map(([reason, sources]) =>
      element("p", { className: "idle" }, sources.map(chip), element("span", {}, reason)),
    ),
  ].filter(Boolean);
}

function drawClause(clause, topics) {
  const links = (clause?.links ?? []).map(([label, href]) =>
    element("a", { href, target: "_blank", rel: "noopener" }, `Manual ${label}`),
  );
  const silence = clause && !links.length && element("span", {}, "The manual does not state this.");
  const tags = topics.map((topic) => element("span", { className: "tag" }, topic));
  return element(
    "div",
    { className: "clause" },
    clause && element("p", {}, "Clause: ", element("span", { className: "says" }, clause.says)),
    element("p", { className: "links" }, links, silence, tags),
  );
}

// A script quotes the answer of one real Lua, so targets of different versions get one each.
function drawLua(entry) {
  const code = element("code", {}, lines(entry.lua));
  const own = entry.scripts.filter(([names]) => pool[names].includes(targets[state().get("target")]));
  const scripts = own.length ? own : entry.scripts;
  const buttons = scripts.map(([names, script]) => {
    const [first, ...others] = pool[names];
    const whose = others.length > 1 ? `${first} and ${others.length} more` : pool[names].join(", ");
    const label = entry.scripts.length > 1 ? `Copy as a script for ${whose}` : "Copy as a script";
    return copyButton(label, `${lines(script)}\n`, code);
  });
  buttons[0].id = "copy";
  return element("div", { className: "lua" }, element("pre", {}, code), element("div", { className: "copies" }, buttons));
}

function drawAnswer(answer) {
  const sources = pool[answer.sources];
  const numbers = [...new Set(sources.map(([, number]) => number))].filter((n) => marks[n]?.differs);
  const verdicts = numbers.sort((a, b) => a - b).map((number) => marks[number]);
  const isReal = sources.some(([, number]) => number === null);
  // What one version requires may be a fault in another, and then the heading says for whom.
  const whose = (mark) => sources.filter(([, number]) => marks[number] === mark).map(([name]) => name);
  const words = (mark) => (whose(mark).length < sources.length ? `${mark.words} on ${whose(mark).join(", ")}` : mark.words);
  const heading = [isReal && (verdicts.length ? "reference answer for some" : "reference answer"), ...verdicts.map(words)].filter(Boolean);
  const wordings = answer.wordings.map(([text, names]) =>
    element(
      "div",
      { className: "wording" },
      element("p", { className: "sources" }, sources.filter(([name]) => pool[names].includes(name)).map(chip)),
      element("p", { className: "outcome" }, element("code", {}, pool[text])),
    ),
  );
  // Where the answer is right, its other wordings matter little.
  const others = verdicts.length ? [] : wordings.splice(1);
  const summary = `${others.length} other wording${others.length === 1 ? "" : "s"}`;
  const accesses = pool[answer.accesses];
  return element(
    "section",
    { className: `answer ${verdicts[0]?.slug ?? (isReal ? "passed" : "skipped")}` },
    element("h3", {}, heading.join("; ") || "answer"),
    wordings,
    accesses && element("p", { className: "accesses" }, "Accesses: ", element("code", {}, accesses)),
    others.length && element("details", {}, element("summary", {}, summary), others),
    answer.views.flatMap(([explanation, drawings]) => [
      ...drawings.map((number) => drawSlots(pool[number])),
      pool[explanation] && element("p", { className: "explanation" }, pool[explanation]),
    ]),
  );
}

function drawSlots(slots) {
  const columns = slots.columns.map((number) => pool[number]);
  const rows = slots.rows.map((number) => pool[number]);
  const keys = columns.map(([label, traits]) => element("th", { scope: "col", className: traits.join(" ") }, label));
  const table = element(
    "table",
    {},
    element("tr", {}, element("th", { className: "label subject" }, slots.name), keys),
    drawRange("source", columns),
    drawRange("destination", columns),
    rows.map((row) => drawRow(row, columns)),
  );
  return element("div", { className: "slots", tabIndex: 0, role: "group", ariaLabel: `Slots of ${slots.name}` }, table);
}

function drawRange(trait, columns) {
  const inside = columns.map(([, traits]) => traits.includes(trait));
  if (!inside.includes(true)) return null;
  const cells = inside.map((is) => element("td", is ? { className: trait } : {}, is && element("span", { className: "unseen" }, trait)));
  return element("tr", { className: "range" }, element("th", { scope: "row", className: "label" }, trait), cells);
}

function drawRow(row, columns) {
  const cells = row.cells.map((number, at) => {
    const [text, isHole, isBorder] = pool[number];
    const traits = columns[at][1];
    const kinds = {
      slot: !traits.includes("gap"),
      hole: isHole,
      empty: text === "nil" || !text,
      border: isBorder && row.borders.length > 0,
      n: traits.includes("n"),
      differs: traits.includes("differs") && row.role === "target",
    };
    const names = Object.keys(kinds).filter((kind) => kinds[kind]);
    return element("td", { className: names.join(" ") }, isHole ? "hole" : text || "(none)");
  });
  const shown = row.borders.length > 6 ? [...row.borders.slice(0, 6), "…"] : row.borders;
  const borders = shown.length && element("td", { className: "borders" }, `borders ${shown.join(", ")}`);
  return element("tr", {}, element("th", { scope: "row", className: "label" }, row.label), cells, borders);
}
