// Parallel coordinates: a line for each design, and a brush on each axis.

const LEAST_AXIS_GAP = 54;
const MOST_AXES = 60;

/**
 * Returns the columns that get an axis: the first ones, and the algorithm if there are several.
 * @param {Designs} designs
 */
function axesOf(designs) {
  const last = designs.names.length - 1;
  return [...d3.range(Math.min(last, MOST_AXES)), ...(designs.data.algorithms.length > 1 ? [last] : [])];
}

/**
 * @param {HTMLElement} host
 * @param {number} room
 * @param {Designs} designs
 */
function drawParallel(host, room, designs) {
  const columns = axesOf(designs);
  const width = Math.max(room, LEAST_AXIS_GAP * columns.length + 30);
  const [top, bottom] = [36, PLOT_HEIGHT - 10];
  const { pen, svg } = layers(host, width, PLOT_HEIGHT);
  const gap = (width - 92) / (columns.length - 1);
  const x = (/** @type {number} */ axis) => 52 + axis * gap;
  const scales = columns.map((column) => designs.scale(column, [bottom, top]));
  const line = () => d3.line().defined(([, y]) => !Number.isNaN(y));
  /** @type {(design: Design) => [number, number][]} */
  const pointsOf = (design) => columns.map((column, axis) => [x(axis), scales[axis](design.values[column]) ?? NaN]);
  const pointed = svg.append("path").attr("fill", "none").attr("stroke", "#000").attr("stroke-width", 1.5);

  const brushes = columns.map((column, axis) => {
    const y = scales[axis];
    const group = svg
      .append("g")
      .attr("class", "axis")
      .attr("transform", `translate(${x(axis)},0)`)
      .call(designs.label(d3.axisLeft(y), column, 6, axis === 0 ? 42 : gap - 12));
    // Names stand on two levels where they need the room.
    const crowded = designs.names.some((name) => LETTER * name.length > gap - 6);
    const space = Math.min((crowded ? 2 : 1) * gap - 6, 2 * x(axis), 2 * (width - x(axis)));
    group
      .append("text")
      .attr("y", top - (crowded && axis % 2 ? 22 : 8))
      .attr("fill", "#000")
      .attr("text-anchor", "middle")
      .attr("font-size", 11)
      .attr("font-weight", column < designs.data.maximized.length ? 600 : null)
      .text(fit(designs.names[column], space));
    const brush = d3
      .brushY()
      .extent([
        [-12, top],
        [12, bottom],
      ])
      .on("brush end", ({ selection, sourceEvent }) => {
        if (sourceEvent) designs.limit([[column, selection?.map(y.invert)]], "parallel");
      });
    return { brush, brushed: group.insert("g", ":first-child").attr("class", "brush").call(brush) };
  });

  const update = (/** @type {string} */ view) => {
    const trace = line().context(pen);
    designs.paint(pen, Math.max(0.06, Math.min(0.8, 4 / Math.sqrt(designs.chosen.length))), (design) => {
      pen.beginPath();
      trace(pointsOf(design));
      pen.stroke();
    });
    if (view === "parallel") return;
    brushes.forEach(({ brush, brushed }, axis) =>
      brushed.call(brush.move, designs.ranges.has(columns[axis]) ? designs.pixels(columns[axis], scales[axis]) : null),
    );
  };
  const point = () => pointed.attr("d", line()(pointsOf(designs.pointed ?? designs.compromise)));
  designs.events.on("choose.parallel", update).on("point.parallel", point);
  update("");
  point();
}
