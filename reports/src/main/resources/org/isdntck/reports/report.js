"use strict";
const search = document.getElementById("search");
const state = document.getElementById("state");
const entries = [...document.querySelectorAll(".entry")];
let texts;

function filter() {
  texts = texts || entries.map((entry) => entry.textContent.toLowerCase());
  const words = search.value.toLowerCase().split(/\s+/);
  entries.forEach((entry, i) => {
    const fits = !state.value || state.value.split(" ").includes(entry.dataset.state);
    entry.hidden = !fits || !words.every((word) => texts[i].includes(word));
  });
  document.getElementById("left-out").open = Boolean(search.value || state.value);
  document.getElementById("shown").textContent = entries.filter((entry) => !entry.hidden).length + " shown";
}

// A link leads into a closed, perhaps filtered, entry: open it, and the tests that went wrong in it.
function reveal(hash) {
  const target = hash && document.getElementById(decodeURIComponent(hash.slice(1)));
  const entry = target && target.closest(".entry");
  if (!entry) return;
  entry.hidden = false;
  for (let part = target; part; part = part.parentElement.closest("details")) part.open = true;
  const wrong = target.querySelector(".test:not([data-state=pass]):not([data-state=not-applicable])");
  if (wrong) wrong.open = true;
  target.scrollIntoView();
  setTimeout(() => target.querySelector("summary").focus({ preventScroll: true }));
}

search.addEventListener("input", filter);
state.addEventListener("change", filter);
document.addEventListener("click", (event) => reveal(event.target.closest("a")?.hash));
window.addEventListener("hashchange", () => reveal(location.hash));
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== search) {
    event.preventDefault();
    search.focus();
  }
});
reveal(location.hash);
