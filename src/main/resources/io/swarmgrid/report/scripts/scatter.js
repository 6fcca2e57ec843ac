// The scatter plot of any two columns. Its brush is the ranges of those two.

const PLOT_HEIGHT = 300;

/**
 * @param {HTMLElement} host
 * @param {number} width
 * @param {Designs} designs
 * @param {number[]} columns across and up
 */
function drawScatter(host, width, designs, [across, up]) {
  const [left, right, top, bottom] = [66, width - 12, 8, PLOT_HEIGHT - 38];
  const { pen, svg } = layers(host, width, PLOT_HEIGHT);
  const x = designs.scale(across, [left, right]);
  const y = designs.scale(up, [bottom, top]);
  const placeOf = (/** @type {Design} */ design) => [x(design.values[across]), y(design.values[up])];
  const ticks = Math.max(2, Math.floor(width / 90));
  svg
    .append("g")
    .attr("transform", `translate(0,${bottom})`)
    .call(designs.label(d3.axisBottom(x), across, ticks, 60));
  svg
    .append("g")
    .attr("transform", `translate(${left},0)`)
    .call(designs.label(d3.axisLeft(y), up, 6, 46));
  svg
    .append("text")
    .attr("x", (left + right) / 2)
    .attr("y", PLOT_HEIGHT - 5)
    .attr("text-anchor", "middle")
    .text(fit(designs.names[across], right - left));
  svg
    .append("text")
    .attr("transform", `translate(10,${(top + bottom) / 2})rotate(-90)`)
    .attr("text-anchor", "middle")
    .text(fit(designs.names[up], bottom - top));

  const brush = d3
    .brush()
    .extent([
      [left, top],
      [right, bottom],
    ])
    .on("brush end", ({ selection, sourceEvent }) => {
      if (!sourceEvent) return;
      designs.limit(
        [
          [across, selection ? [x.invert(selection[0][0]), x.invert(selection[1][0])] : undefined],
          [up, selection ? [y.invert(selection[0][1]), y.invert(selection[1][1])] : undefined],
        ],
        "scatter",
      );
    });
  const brushed = svg.append("g").attr("class", "brush").call(brush);

  const update = (/** @type {string} */ view) => {
    designs.paint(pen, 0.8, (design) => dot(pen, placeOf(design)));
    if (view === "scatter") return;
    const [[x0, x1], [y0, y1]] = [designs.pixels(across, x), designs.pixels(up, y)];
    brushed.call(
      brush.move,
      designs.ranges.has(across) || designs.ranges.has(up)
        ? [
            [x0, y0],
            [x1, y1],
          ]
        : null,
    );
  };
  svg
    .on("pointermove", (event) => {
      const [px, py] = d3.pointer(event);
      const gap = (/** @type {Design} */ design) => Math.hypot(placeOf(design)[0] - px, placeOf(design)[1] - py);
      const nearest = d3.least(designs.chosen, gap);
      designs.point(nearest && gap(nearest) < 20 ? nearest : undefined);
    })
    .on("pointerleave", () => designs.point(undefined));
  designs.events.on("choose.scatter", update).on("point.scatter", () => ring(svg, designs, placeOf));
  update("");
  ring(svg, designs, placeOf);
}
