// What the page's scripts share. A user's text goes into the page as text, never as markup.

/** @typedef {d3.Selection<SVGSVGElement, unknown, null, undefined>} Svg */
/** @typedef {d3.Selection<SVGGElement, unknown, null, undefined>} Group */

/** About the width of a letter in a picture, in pixels. */
const LETTER = 6.7;

/**
 * Returns an element that the template always has.
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} kind
 */
function find(parent, selector, kind) {
  const found = parent.querySelector(selector);
  if (!(found instanceof kind)) throw new Error(`the page lacks ${selector}`);
  return found;
}

/**
 * Returns the text that an element holds in gzip and Base64, which it then no longer holds.
 * @param {HTMLElement} element
 */
function unpack(element) {
  const bytes = Uint8Array.from(atob(element.dataset.packed ?? ""), (letter) => letter.charCodeAt(0));
  delete element.dataset.packed;
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}

/**
 * Shortens a text to a width. The middle goes, since labels tend to differ at their ends.
 * @param {string} text
 * @param {number} width
 */
function fit(text, width) {
  const letters = [...text];
  const most = Math.max(3, Math.floor(width / LETTER));
  if (letters.length <= most) return text;
  const tail = Math.floor((most - 1) / 2);
  return `${letters.slice(0, most - 1 - tail).join("")}…${letters.slice(-tail).join("")}`;
}

/**
 * Draws now, and again whenever an element gets another width.
 * @param {HTMLElement} element
 * @param {(width: number) => void} draw
 */
function atEveryWidth(element, draw) {
  let drawn = 0;
  const redraw = () => {
    if (element.clientWidth === 0 || element.clientWidth === drawn) return;
    drawn = element.clientWidth;
    draw(drawn);
  };
  redraw();
  // Drawing changes the height, which an observer may not do while it is being told of a size.
  new ResizeObserver(() => requestAnimationFrame(redraw)).observe(element);
}

/**
 * Shows the pane that a section's list names. Each is started with its data when first shown.
 * @template T
 * @param {string} id
 * @param {(pane: HTMLElement, data: T) => void} start
 */
function offerPanes(id, start) {
  const section = document.getElementById(id);
  if (!section) return;
  const list = find(section, ".heading select", HTMLSelectElement);
  const panes = d3
    .select(section)
    .selectAll(".pane")
    .nodes()
    .filter((pane) => pane instanceof HTMLElement);
  const show = async () => {
    const chosen = panes[list.selectedIndex];
    for (const pane of panes) pane.hidden = pane !== chosen;
    if (chosen.dataset.packed) start(chosen, JSON.parse(await unpack(chosen)));
  };
  list.hidden = panes.length === 1;
  list.addEventListener("change", show);
  // A browser restores the choice when the reader comes back to the page.
  addEventListener("pageshow", show);
  show();
}
