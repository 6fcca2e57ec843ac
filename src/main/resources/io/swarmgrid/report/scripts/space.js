// Three columns in a box that the reader can turn.

/**
 * @param {HTMLElement} host
 * @param {number} width
 * @param {Designs} designs
 * @param {number[]} columns two on the floor, and the one that goes up
 */
function drawSpace(host, width, designs, columns) {
  const { pen, svg } = layers(host, width, PLOT_HEIGHT);
  const scales = columns.map((column) =>
    designs.scale(column, designs.data.maximized[column] ? [0.5, -0.5] : [-0.5, 0.5]),
  );
  const size = 0.56 * Math.min(0.85 * width, PLOT_HEIGHT);
  let [turn, tilt] = [0.66, 0.42];
  const seen = (/** @type {number[]} */ [a, b, c]) => [
    width / 2 + size * (b * Math.cos(turn) - a * Math.sin(turn)),
    PLOT_HEIGHT / 2 - 8 - size * (c * Math.cos(tilt) - (a * Math.cos(turn) + b * Math.sin(turn)) * Math.sin(tilt)),
  ];
  const placeOf = (/** @type {Design} */ design) => seen(columns.map((column, i) => scales[i](design.values[column])));
  const frame = svg.append("g");

  const drawFrame = () => {
    frame.selectChildren().remove();
    const near = [Math.cos(turn) > 0 ? 0.5 : -0.5, Math.sin(turn) > 0 ? 0.5 : -0.5];
    // Each axis is labelled along an outer edge: the floor's two near ones, and a wall's end.
    const outer = [
      [0, 1.25 * near[1], -0.55],
      [1.25 * near[0], 0, -0.55],
      [1.1 * near[0], -1.2 * near[1], 0],
    ];
    columns.forEach((column, axis) => {
      const along = (/** @type {number[]} */ place, /** @type {number} */ share) =>
        seen(place.map((value, i) => (i === axis ? share : value)));
      for (const [u, v] of d3.cross([-0.5, 0.5], [-0.5, 0.5])) {
        const edge = d3.range(3).map((i) => (i === (axis + 1) % 3 ? u : v));
        frame
          .append("path")
          .attr("stroke", "#0003")
          .attr("d", `M${along(edge, -0.5)}L${along(edge, 0.5)}`);
      }
      const write = (/** @type {number[]} */ [x, y], /** @type {string} */ text) =>
        frame
          .append("text")
          .attr("x", x < width / 2 ? Math.max(x, LETTER * text.length) : Math.min(x, width - LETTER * text.length))
          .attr("y", y)
          .attr("dy", "0.35em")
          .attr("text-anchor", x < width / 2 ? "end" : "start")
          .text(text);
      const [x, y] = along(outer[axis], 0);
      const name = write([x, y], fit(designs.names[column], axis === 2 ? 0.7 * size : Math.min(x, width - x) - 20));
      if (axis === 2) name.attr("x", x).attr("text-anchor", "middle").attr("transform", `rotate(-90,${x},${y})`);
      const [low = 0, high = 0] = d3.extent(designs.all, (design) => design.values[column]);
      for (const value of [low, high]) {
        const text = fit(designs.words[column][value] ?? shown(value, 3), 64);
        write(along(outer[axis], low < high ? scales[axis](value) : -0.45), text).attr("fill", "#57606a");
      }
    });
  };
  const update = () => {
    designs.paint(pen, 0.75, (design) => dot(pen, placeOf(design)));
    ring(svg, designs, placeOf);
  };
  /** @type {d3.DragBehavior<SVGSVGElement, unknown, unknown>} */
  const drag = d3.drag();
  svg.call(
    drag.on("drag", ({ dx, dy }) => {
      turn -= dx / 100;
      tilt = Math.max(0, Math.min(1.4, tilt + dy / 100));
      drawFrame();
      update();
    }),
  );
  designs.events.on("choose.space", update).on("point.space", () => ring(svg, designs, placeOf));
  drawFrame();
  update();
}
