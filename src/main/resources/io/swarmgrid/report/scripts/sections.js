// The folded sections, which are unpacked when they are opened.

/** Has page.js apply the filters, to what has just arrived too. */
function refilter() {
  find(document, "#problem", HTMLSelectElement).dispatchEvent(new Event("change"));
}

/** So many packed bytes are put in at once, so that the first parts show while the rest arrive. */
const BATCH = 150_000;

/** @param {Element} section */
async function fill(section) {
  let size = 0;
  const parts = [...section.querySelectorAll(".packed[data-packed]")]
    .filter((part) => part instanceof HTMLElement)
    .filter((part, i) => (size += part.dataset.packed?.length ?? 0) <= BATCH || i === 0);
  if (parts.length === 0) return;
  // These are the templates' own output, in which users' text is already escaped.
  const markup = await Promise.all(parts.map(unpack));
  parts.forEach((part, i) => (part.outerHTML = markup[i]));
  if (document.querySelector(".filters option:checked:not(:first-child)")) refilter();
  else find(section, ".nothing", HTMLElement).hidden = true;
  setTimeout(() => fill(section), 30);
}

/** @param {string} id */
function unfold(id) {
  const details = document.getElementById(id)?.querySelector(":scope > details");
  if (details instanceof HTMLDetailsElement) details.open = true;
}

/**
 * Narrows the details to one problem, and goes to them.
 * @param {string} label
 */
function showProblem(label) {
  find(document, "#problem", HTMLSelectElement).value = label;
  refilter();
  ["tables", "fronts", "attainment"].forEach(unfold);
  document.getElementById("tables")?.scrollIntoView();
}

for (const section of document.querySelectorAll(".filtered")) {
  const details = find(section, "details", HTMLDetailsElement);
  details.addEventListener("toggle", () => fill(section));
  if (details.open) fill(section);
}
for (const link of document.querySelectorAll("nav a")) {
  link.addEventListener("click", () => unfold(link.getAttribute("href")?.slice(1) ?? ""));
}
document.addEventListener("change", ({ target }) => {
  if (target instanceof HTMLInputElement && target.matches(".small-print")) {
    target.closest(".sheet")?.classList.toggle("in-full", target.checked);
  }
});
unfold(location.hash.slice(1));
