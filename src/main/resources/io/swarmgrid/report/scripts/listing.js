// The table of the chosen designs, and their download.

/** Rows come in pages of about so many cells, so that a brush stays quick. */
const CELLS_AT_ONCE = 1500;

/**
 * Returns a cell of a CSV file. As in the commands' output, a spreadsheet must not run a text.
 * @param {string | number} value
 */
function csvCell(value) {
  if (typeof value === "number") return Number.isNaN(value) ? "" : String(value);
  return /^[=+\-@\t\r]/.test(value) && !/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(value) ? `'${value}` : value;
}

/**
 * @param {Designs} designs
 * @param {Design[]} chosen
 */
function download(designs, chosen) {
  const rows = [
    designs.names,
    ...chosen.map((design) => designs.names.map((_, column) => designs.cell(design, column))),
  ];
  const link = document.createElement("a");
  link.href = URL.createObjectURL(
    new Blob([`${d3.csvFormatRows(rows.map((row) => row.map(csvCell)))}\n`], { type: "text/csv" }),
  );
  link.download = designs.data.file;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * @param {HTMLElement} pane
 * @param {Designs} designs
 */
function startListing(pane, designs) {
  const table = d3.select(find(pane, ".listing table", HTMLElement));
  const more = find(pane, ".more", HTMLButtonElement);
  const page = Math.max(10, Math.min(100, Math.floor(CELLS_AT_ONCE / designs.names.length)));
  const columns = d3.range(designs.names.length);
  let [sorted, descending, pages] = [0, designs.data.maximized[0], 1];
  const words = new Intl.Collator("en", { numeric: true });
  const ordered = () =>
    [...designs.chosen].sort((a, b) => {
      const [first, second] = (descending ? [b, a] : [a, b]).map((design) => designs.cell(design, sorted));
      if (typeof first === "string" || typeof second === "string") return words.compare(String(first), String(second));
      // A design that lacks the value comes last either way.
      return first - second || Number(Number.isNaN(a.values[sorted])) - Number(Number.isNaN(b.values[sorted]));
    });
  const text = (/** @type {string | number} */ value) =>
    typeof value === "string" || Number.isSafeInteger(value) ? value : Number.isNaN(value) ? "" : shown(value, 6);

  const heads = table.select("thead tr").selectAll("th").data(columns).join("th").attr("scope", "col");
  const update = () => {
    heads.attr("aria-sort", (column) => (column !== sorted ? null : descending ? "descending" : "ascending"));
    table
      .select("tbody")
      .selectAll("tr")
      .data(ordered().slice(0, pages * page))
      .join("tr")
      .classed("compromise", (design) => design === designs.compromise)
      .on("pointerenter", (_, design) => designs.point(design))
      .selectAll("td")
      .data((design) => columns.map((column) => designs.cell(design, column)))
      .join("td")
      .text(text);
    more.hidden = pages * page >= designs.chosen.length;
    more.textContent = `Show more than these ${pages * page}`;
  };
  heads
    .append("button")
    .attr("type", "button")
    .text((column) => designs.names[column])
    .on("click", (_, column) => {
      [sorted, descending] = [column, column === sorted && !descending];
      update();
    });
  table.on("pointerleave", () => designs.point(undefined));
  more.addEventListener("click", () => {
    pages *= 3;
    update();
  });
  find(pane, ".download", HTMLElement).addEventListener("click", () => download(designs, ordered()));
  designs.events.on("choose.listing", () => {
    pages = 1;
    update();
  });
  update();
}
