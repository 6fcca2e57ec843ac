// Puts the views of one problem's designs together, with their controls.

/**
 * Offers a limit on the bad side of each objective, for those who know the number.
 * @param {HTMLElement} pane
 * @param {Designs} designs
 */
function offerLimits(pane, designs) {
  const fields = designs.data.maximized.map((maximized, column) => {
    const field = d3
      .select(find(pane, ".limits", HTMLElement))
      .append("label")
      .text(`${fit(designs.names[column], 200)} ${maximized ? "≥" : "≤"} `)
      .append("input")
      .attr("type", "number")
      .attr("step", "any");
    return field.on("input", () => {
      const bound = field.property("valueAsNumber");
      designs.limit([[column, Number.isNaN(bound) ? undefined : [bound, maximized ? Infinity : -Infinity]]], "limits");
    });
  });
  designs.events.on("choose.limits", (view) => {
    if (view === "limits") return;
    fields.forEach((field, column) => {
      const bound = designs.ranges.get(column)?.[designs.data.maximized[column] ? 0 : 1];
      field.property("value", bound === undefined ? "" : shown(bound, 6));
    });
  });
}

/**
 * @param {HTMLElement} pane
 * @param {Designs} designs
 */
function showCounts(pane, designs) {
  const legend = d3
    .select(find(pane, ".legend", HTMLElement))
    .selectAll("span")
    .data(designs.data.algorithms)
    .join("span");
  legend.append("i").style("background", (_, i) => designs.data.colours[i]);
  const names = legend.append("bdi");
  const update = () => {
    const counts = d3.rollup(
      designs.chosen,
      (found) => found.length,
      (design) => design.values.at(-1),
    );
    names.text((label, i) => `${label}: ${counts.get(i) ?? 0}`);
    find(pane, ".count", HTMLElement).textContent = `${designs.chosen.length} of ${designs.all.length} selected`;
  };
  designs.events.on("choose.counts", update);
  update();
}

/**
 * @param {HTMLElement} pane
 * @param {DesignData} data
 */
function startExplorer(pane, data) {
  const designs = new Designs(data);
  const [scatter, space, parallel] = [".scatter", ".space", ".parallel"].map((name) => find(pane, name, HTMLElement));
  const lists = [".across", ".up", ".space select"].map((name) => find(pane, name, HTMLSelectElement));
  space.hidden = data.maximized.length < 3;
  parallel.style.flexBasis = `${Math.max(350, 1.4 * LEAST_AXIS_GAP * axesOf(designs).length)}px`;
  const drawPoints = () => {
    const columns = lists.map((list) => list.selectedIndex);
    drawScatter(find(scatter, ".plot", HTMLElement), scatter.clientWidth, designs, columns);
    if (!space.hidden) drawSpace(find(space, ".plot", HTMLElement), space.clientWidth, designs, columns);
  };
  lists.forEach((list, i) => {
    list.replaceChildren(...designs.names.map((name) => new Option(name)));
    list.selectedIndex = i;
    list.addEventListener("change", drawPoints);
  });
  atEveryWidth(scatter, drawPoints);
  atEveryWidth(parallel, (width) => drawParallel(find(parallel, ".plot", HTMLElement), width, designs));
  offerLimits(pane, designs);
  showCounts(pane, designs);
  startListing(pane, designs);
  find(pane, ".clear", HTMLElement).addEventListener("click", () =>
    designs.limit(
      [...designs.ranges.keys()].map((column) => [column, undefined]),
      "",
    ),
  );
}

offerPanes("designs", startExplorer);
