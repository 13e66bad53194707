"use strict";

const FEWEST_FILTERED = 8;

function addFilter(before, items, textOf) {
  if (items.length < FEWEST_FILTERED) {
    return;
  }
  const input = Object.assign(document.createElement("input"), { type: "search", placeholder: "Filter" });
  input.setAttribute("aria-label", "Filter");
  input.addEventListener("input", () => {
    const words = input.value.toLowerCase().split(/\s+/);
    for (const item of items) {
      const text = textOf(item).toLowerCase();
      item.hidden = !words.every((word) => text.includes(word));
    }
  });
  before.before(input);
}

// Empty cells go last in either direction.
function sortBy(header, table) {
  const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  table.querySelectorAll("th").forEach((other) => other.removeAttribute("aria-sort"));
  header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const compare = header.className === "n" ? (a, b) => parseFloat(a) - parseFloat(b) : new Intl.Collator("en", { numeric: true }).compare;
  const rows = Array.from(table.tBodies[0].rows, (row) => ({ row, key: row.cells[header.cellIndex].textContent }));
  rows.sort((a, b) => (a.key === "") - (b.key === "") || sign * compare(a.key, b.key));
  table.tBodies[0].replaceChildren(...rows.map((entry) => entry.row));
}

function enliven(table) {
  for (const header of table.querySelectorAll("th")) {
    header.tabIndex = 0;
    header.title = "Sort by this column";
    header.addEventListener("click", () => sortBy(header, table));
    header.addEventListener("keydown", (event) => event.key === "Enter" && sortBy(header, table));
  }
  const textOf = (row) => Array.from(row.cells, (cell) => cell.textContent).join(" ");
  addFilter(table.parentElement, Array.from(table.tBodies[0].rows), textOf);
}

function addSaveButton(figure) {
  const button = Object.assign(document.createElement("button"), { textContent: "Save SVG" });
  button.addEventListener("click", () => {
    const svg = figure.querySelector("svg").cloneNode(true);
    svg.querySelectorAll("a").forEach((link) => link.removeAttribute("href"));
    const blob = new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
    Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: figure.dataset.name }).click();
  });
  figure.querySelector("figcaption").append(button);
}

// A station's plots are stored as gzip in Base64 until they are opened.
async function unpack(figure) {
  const caption = document.createElement("figcaption");
  figure.append(caption);
  try {
    const bytes = Uint8Array.from(atob(figure.dataset.svg), (character) => character.charCodeAt(0));
    const text = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
    const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    figure.firstElementChild.replaceWith(svg);
    caption.textContent = svg.querySelector("desc").textContent;
    addSaveButton(figure);
  } catch (error) {
    caption.textContent = "This browser cannot unpack the plot: " + error.message;
  }
}

function unpackOpen(details) {
  const figure = details.querySelector(":scope > figure");
  if (details.open && figure && !figure.querySelector("figcaption")) {
    unpack(figure);
  }
}

function reveal(address) {
  const target = document.getElementById(address.slice(1));
  if (target instanceof HTMLDetailsElement) {
    target.hidden = false;
    target.open = true;
    target.scrollIntoView();
  }
}

document.querySelectorAll("table").forEach(enliven);
document.querySelectorAll("figure:not([data-svg])").forEach(addSaveButton);
for (const list of document.querySelectorAll(".stations")) {
  addFilter(list, Array.from(list.children), (station) => station.firstElementChild.textContent);
  list.addEventListener("toggle", (event) => unpackOpen(event.target), true);
  list.querySelectorAll("details[open]").forEach(unpackOpen);
}
// A click on the current address changes no hash, yet must reopen its station.
document.addEventListener("click", (event) => {
  if (event.target.closest("a")?.getAttribute("href") === location.hash) {
    reveal(location.hash);
  }
});
window.addEventListener("hashchange", () => reveal(location.hash));
reveal(location.hash);
