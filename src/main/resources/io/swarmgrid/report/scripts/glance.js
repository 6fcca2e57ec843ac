// Who wins where: a row for each algorithm and a column for each problem, in bands that fit the page.

/** @typedef {{row: number, level: number, filled: boolean, best: boolean, size: string, text: string}} Tile */
/** @typedef {{label: string, name: string, group: string, tiles: Tile[]}} Problem */
/** @typedef {{algorithms: string[], baseline: string, grouped: boolean, colours: string[], problems: Problem[]}} Glance */

/** The narrowest column that has room for its problem's name, and the narrowest of all. */
const NAMED_COLUMN = 12;
const LEAST_COLUMN = 4;

/** Where the tiles of a picture lie at some width. */
class Bands {
  /**
   * @param {Glance} data
   * @param {number} width
   */
  constructor(data, width) {
    const longest = (/** @type {string[]} */ texts) => LETTER * (d3.max(texts, (text) => text.length) ?? 0);
    const count = data.problems.length;
    this.left = Math.min(longest(data.algorithms) + 14, Math.max(0.33 * width, width - 36 * count), 320);
    this.row = Math.max(13, Math.min(34, Math.floor(380 / data.algorithms.length)));
    this.tiles = this.row * data.algorithms.length;
    const room = width - this.left;
    const bandsAt = (/** @type {number} */ column) => Math.ceil(count / Math.floor(room / column));
    // Names are worth further bands while those fit on a screen.
    this.named = bandsAt(NAMED_COLUMN) === 1 || bandsAt(NAMED_COLUMN) * (this.tiles + 70) < 560;
    const bands = bandsAt(this.named ? NAMED_COLUMN : LEAST_COLUMN);
    this.across = Math.ceil(count / bands);
    this.column = Math.min(130, room / this.across);
    const name = longest(data.problems.map((problem) => problem.label));
    this.upright = name + 6 > this.column;
    this.head = data.grouped || !this.named ? 18 : 0;
    this.foot = !this.named ? 6 : this.upright ? Math.min(name, 120) + 10 : 20;
    this.band = this.head + this.tiles + this.foot;
    this.height = bands * this.band;
  }

  /** @param {number} problem */
  x(problem) {
    return this.left + (problem % this.across) * this.column;
  }

  /**
   * @param {number} problem
   * @param {number} row
   */
  y(problem, row) {
    return Math.floor(problem / this.across) * this.band + this.head + row * this.row;
  }

  /**
   * Returns the problem and row under a point, which may be beyond the last.
   * @param {[number, number]} point
   */
  at([x, y]) {
    const column = Math.floor((x - this.left) / this.column);
    const problem = column >= 0 && column < this.across ? Math.floor(y / this.band) * this.across + column : -1;
    return [problem, Math.floor(((y % this.band) - this.head) / this.row)];
  }
}

/**
 * Draws one path for each colour, since there may be many thousands of tiles.
 * @param {Svg} svg
 * @param {Glance} data
 * @param {Bands} bands
 */
function drawTiles(svg, data, bands) {
  const width = bands.column - (bands.column > 7 ? 1 : 0.4);
  const height = bands.row - 1;
  const roomy = bands.column >= 62 && bands.row >= 18;
  const ground = d3.path();
  const shades = data.colours.map(() => d3.path());
  const marks = svg.append("g");
  data.problems.forEach((problem, p) =>
    problem.tiles.forEach((tile) => {
      const [x, y] = [bands.x(p), bands.y(p, tile.row)];
      const depth = tile.filled ? height : tile.level === 0 ? 0 : Math.max(3, 0.2 * height);
      ground.rect(x, y, width, height);
      shades[tile.level + (shades.length - 1) / 2].rect(x, y + height - depth, width, depth);
      if (tile.best) {
        marks
          .append("circle")
          .attr("class", "best")
          .attr("cx", x + (roomy ? 9 : width / 2))
          .attr("cy", y + 0.45 * height)
          .attr("r", Math.min(3.5, 0.55 * width))
          .attr("stroke", "#fff")
          .attr("stroke-width", 0.8);
      }
      if (roomy) {
        marks
          .append("text")
          .attr("x", x + width - 5)
          .attr("y", y + 0.45 * height)
          .attr("dy", "0.35em")
          .attr("text-anchor", "end")
          .attr("fill", tile.filled && Math.abs(tile.level) > 3 ? "#fff" : "#000")
          .text(tile.size);
      }
    }),
  );
  svg.append("path").attr("fill", "#f1f2f4").attr("d", ground.toString());
  shades.forEach((shade, i) => svg.append("path").attr("fill", data.colours[i]).attr("d", shade.toString()));
  marks.raise();
}

/**
 * @param {Svg} svg
 * @param {Glance} data
 * @param {Bands} bands
 */
function drawNames(svg, data, bands) {
  data.problems.forEach((problem, p) => {
    if (p % bands.across === 0) {
      data.algorithms.forEach((label, row) =>
        svg
          .append("text")
          .attr("x", bands.left - 6)
          .attr("y", bands.y(p, row + 0.5))
          .attr("dy", "0.3em")
          .attr("text-anchor", "end")
          .attr("font-style", label === data.baseline ? "italic" : null)
          .text(fit(label, bands.left - 6)),
      );
    }
    if (bands.named) {
      const place = `translate(${bands.x(p) + bands.column / 2},${bands.y(p, 0) + bands.tiles + (bands.upright ? 4 : 10)})`;
      svg
        .append("text")
        .attr("transform", place + (bands.upright ? "rotate(-90)" : ""))
        .attr("dy", "0.3em")
        .attr("text-anchor", bands.upright ? "end" : "middle")
        .text(fit(problem.label, 122));
    }
    if (bands.head > 0 && (p % bands.across === 0 || problem.group !== data.problems[p - 1].group)) {
      let end = p + 1;
      while (end % bands.across !== 0 && data.problems[end]?.group === problem.group) end++;
      const span = (end - p) * bands.column - 2;
      svg
        .append("rect")
        .attr("x", bands.x(p))
        .attr("y", bands.y(p, 0) - 3)
        .attr("width", span)
        .attr("height", 1)
        .attr("fill", "#888");
      if (span >= LETTER * Math.min(3, problem.group.length)) {
        svg
          .append("text")
          .attr("x", bands.x(p))
          .attr("y", bands.y(p, 0) - 6)
          .text(fit(problem.group, span - 4));
      }
    }
  });
}

/**
 * @param {HTMLElement} pane
 * @param {Glance} data
 */
function startGlance(pane, data) {
  const picture = find(pane, ".picture", HTMLElement);
  const button = find(pane, ".readout button", HTMLButtonElement);
  let [problem, row] = [0, -1];
  // A click holds the tile, so that the pointer can travel to the button.
  let held = false;
  button.addEventListener("click", () => showProblem(data.problems[problem].label));
  atEveryWidth(picture, (width) => {
    const bands = new Bands(data, width);
    picture.replaceChildren();
    const svg = d3.select(picture).append("svg").attr("width", width).attr("height", bands.height);
    drawTiles(svg, data, bands);
    drawNames(svg, data, bands);
    const frame = svg.append("rect").attr("fill", "none").attr("stroke", "#000").attr("stroke-width", 1.5);
    const read = (/** @type {number[]} */ [p, r]) => {
      const tile = data.problems[p]?.tiles.find((each) => each.row === r);
      if (!tile) return;
      [problem, row] = [p, r];
      frame
        .attr("x", bands.x(p))
        .attr("y", bands.y(p, r))
        .attr("width", bands.column - 0.5)
        .attr("height", bands.row - 1);
      find(pane, ".readout span", HTMLElement).textContent =
        `${data.algorithms[r]} on ${data.problems[p].name}: ${tile.text}.`;
      button.hidden = false;
    };
    svg.on("pointermove", (event) => held || read(bands.at(d3.pointer(event))));
    svg.on("click", (event) => {
      read(bands.at(d3.pointer(event)));
      held = true;
    });
    svg.on("pointerleave", () => {
      held = false;
    });
    d3.select(picture).on("keydown", (event) => {
      const step = new Map([
        ["ArrowLeft", [-1, 0]],
        ["ArrowRight", [1, 0]],
        ["ArrowUp", [0, -1]],
        ["ArrowDown", [0, 1]],
      ]).get(event.key);
      if (!step) return;
      event.preventDefault();
      read([problem + step[0], Math.max(0, row + step[1])]);
    });
  });
}

offerPanes("glance", startGlance);
