"use strict";
// The page's data, and the one way in which it reaches the page: as text nodes, never as markup.

const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);
const state = () => new URLSearchParams(location.hash.slice(1));

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.flat().filter(Boolean));
  return made;
}

// Browsers keep the clipboard from pages that came over plain HTTP. Then the text is selected in `code`.
function copyButton(label, text, code) {
  const button = element("button", { type: "button", className: "copy", ariaLive: "polite" }, label);
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = "Copied";
    } catch {
      code.textContent = text;
      getSelection().selectAllChildren(code);
      button.textContent = "Selected: now copy";
    }
    clearTimeout(button.timer);
    button.timer = setTimeout(() => (button.textContent = label), 2000);
  });
  return button;
}

function withCopy(pre) {
  const code = pre.firstChild;
  return element("div", { className: "lua" }, pre, copyButton("Copy", `${code.textContent}\n`, code));
}

// The links that the page has from the start, which the history knows by their position.
const links = [...document.querySelectorAll('main a[href^="#"]')];
const isPlainClick = (event) => !(event.ctrlKey || event.metaKey || event.shiftKey);

// Each step is an entry in the history, so that Back undoes it and returns to the link that was followed.
function visit(address, link, facts = null) {
  history.replaceState({ ...history.state, link: links.indexOf(link) }, "");
  history.pushState(facts, "", `#${address}`.replaceAll("%2F", "/"));
}

function returnToLink() {
  const link = links[history.state?.link];
  link?.focus({ preventScroll: true });
  link?.scrollIntoView({ block: "nearest", inline: "nearest" });
  return Boolean(link);
}

// A table's headings stick to the window while it fits. A wider one scrolls by itself, also by keyboard.
const fitting = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    const fits = target.querySelector("table").offsetWidth <= target.clientWidth + 1;
    target.classList.toggle("fits", fits);
    target.tabIndex = fits ? -1 : 0;
    target.style.scrollPaddingLeft = `${target.querySelector("tr > *").offsetWidth}px`;
  }
});
for (const scroller of document.querySelectorAll(".scroller")) {
  fitting.observe(scroller);
  // A browser does not scroll to a focus that is only under the fixed first column.
  scroller.addEventListener("focusin", ({ target }) => {
    if (target.matches("td :focus-visible")) target.scrollIntoView({ block: "nearest", inline: "nearest" });
  });
}
