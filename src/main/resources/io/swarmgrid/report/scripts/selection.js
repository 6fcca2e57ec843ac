// The designs of one problem, and the ranges that the reader has chosen. Every view draws from here.

/**
 * @typedef {object} DesignData
 * @property {string} file the name of the download
 * @property {string[]} names of the objectives, then the variables
 * @property {string[][]} words of each of those; none unless it has some
 * @property {boolean[]} maximized for each objective
 * @property {string[]} algorithms
 * @property {string[]} colours of the algorithms
 * @property {(number | null)[][]} values null where an imported point lacks a variable
 * @property {number[]} finders the algorithm of each design
 * @property {string[]} seeds
 * @property {number} compromise the design at the knee, or the balanced one
 * @property {string} compromiseName
 */
/** @typedef {{values: number[], colour: string, foundBy: string}} Design */
/** @typedef {[number, number]} Span */

class Designs {
  /** @param {DesignData} data */
  constructor(data) {
    this.data = data;
    /** The last column is the algorithm, so that it can be brushed like any other. */
    this.names = [...data.names, "found by"];
    this.words = [...data.words, data.algorithms];
    /** @type {Design[]} */
    this.all = data.values.map((values, i) => ({
      values: [...values.map((value) => value ?? NaN), data.finders[i]],
      colour: data.colours[data.finders[i]],
      foundBy: `${data.algorithms[data.finders[i]]}, seed ${data.seeds[i]}`,
    }));
    this.compromise = this.all[data.compromise];
    this.chosen = this.all;
    /** @type {Map<number, Span>} */
    this.ranges = new Map();
    /** @type {Design | undefined} */
    this.pointed = undefined;
    /** "choose" says which view made the change, so that it leaves its own brush alone. */
    this.events = d3.dispatch("choose", "point");
  }

  /**
   * Sets the ranges of some columns, or lifts them.
   * @param {[number, Span | undefined][]} changes
   * @param {string} view
   */
  limit(changes, view) {
    for (const [column, range] of changes) {
      if (range) this.ranges.set(column, [Math.min(...range), Math.max(...range)]);
      else this.ranges.delete(column);
    }
    const ranges = [...this.ranges];
    this.chosen = this.all.filter(({ values }) =>
      ranges.every(([column, [low, high]]) => values[column] >= low && values[column] <= high),
    );
    this.events.call("choose", undefined, view);
  }

  /** @param {Design | undefined} design */
  point(design) {
    if (design === this.pointed) return;
    this.pointed = design;
    this.events.call("point");
  }

  /**
   * Returns a design's word or number in a column.
   * @param {Design} design
   * @param {number} column
   */
  cell(design, column) {
    return column === this.names.length - 1
      ? design.foundBy
      : (this.words[column][design.values[column]] ?? design.values[column]);
  }

  /**
   * Returns a scale with some room around the values, logarithmic if most would else crowd at its foot.
   * @param {number} column
   * @param {Span} pixels
   * @returns {d3.ScaleContinuousNumeric<number, number>}
   */
  scale(column, pixels) {
    const [low = 0, high = 0] = d3.extent(this.all, (design) => design.values[column]);
    if (this.words[column].length > 0) return d3.scaleLinear([low - 0.4, high + 0.4], pixels);
    const median = d3.median(this.all, (design) => design.values[column]) ?? 0;
    if (low > 0 && high >= 100 * low && median < 0.05 * high) {
      const factor = (high / low) ** 0.04;
      return d3.scaleLog([low / factor, high * factor], pixels);
    }
    const room = 0.04 * (high - low || Math.abs(high) || 1);
    return d3.scaleLinear([low - room, high + room], pixels);
  }

  /**
   * Gives an axis the ticks of a column: its words or few values, or else round numbers.
   * @param {d3.Axis<d3.NumberValue>} axis
   * @param {number} column
   * @param {number} count
   * @param {number} room for a word
   */
  label(axis, column, count, room) {
    const words = this.words[column];
    const used = d3.sort(new Set(this.all.map((design) => design.values[column]).filter(Number.isFinite)));
    axis.tickSizeOuter(0);
    if (words.length > 0) {
      const stride = Math.ceil(used.length / (2 * count));
      return axis
        .tickValues(used.filter((_, i) => i % stride === 0))
        .tickFormat((value) => fit(words[+value] ?? "", room));
    }
    if (used.length === 1 || (used.length <= count && used.every(Number.isInteger))) axis.tickValues(used);
    const scale = /** @type {d3.ScaleContinuousNumeric<number, number>} */ (axis.scale());
    // A logarithmic scale leaves most of its ticks without a label.
    const isLabelled = "base" in scale ? scale.tickFormat(count) : String;
    return axis
      .ticks(count)
      .tickFormat((value) => (isLabelled(value) ? shown(+value, used.length === 1 ? 4 : 12) : ""));
  }

  /**
   * Returns where a column's range lies on a scale, or all of the scale.
   * @param {number} column
   * @param {d3.ScaleContinuousNumeric<number, number>} scale
   * @returns {Span}
   */
  pixels(column, scale) {
    const [least, most] = scale.domain();
    const ends = (this.ranges.get(column) ?? [least, most]).map((value) =>
      scale(Math.max(least, Math.min(most, value))),
    );
    return [Math.min(...ends), Math.max(...ends)];
  }

  /**
   * Paints those left out in grey, and over them the chosen.
   * @param {CanvasRenderingContext2D} pen
   * @param {number} alpha
   * @param {(design: Design) => void} draw
   */
  paint(pen, alpha, draw) {
    pen.clearRect(0, 0, pen.canvas.clientWidth, pen.canvas.clientHeight);
    const chosen = new Set(this.chosen);
    pen.globalAlpha = 1;
    pen.fillStyle = pen.strokeStyle = "#e3e5e8";
    this.all.filter((design) => !chosen.has(design)).forEach(draw);
    pen.globalAlpha = alpha;
    for (const design of chosen) {
      pen.fillStyle = pen.strokeStyle = design.colour;
      draw(design);
    }
  }
}

/**
 * Returns a number with at most so many digits, in exponent form if it is very large or small.
 * @param {number} value
 * @param {number} digits
 */
function shown(value, digits) {
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && (Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e6)
    ? rounded.toExponential().replace("+", "")
    : String(rounded);
}

/**
 * Fills an element with a canvas for the marks, under an SVG for the axes and brushes.
 * @param {HTMLElement} host
 * @param {number} width
 * @param {number} height
 */
function layers(host, width, height) {
  const canvas = document.createElement("canvas");
  host.replaceChildren(canvas);
  d3.select(canvas)
    .attr("width", width * devicePixelRatio)
    .attr("height", height * devicePixelRatio)
    .style("width", `${width}px`)
    .style("height", `${height}px`);
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.scale(devicePixelRatio, devicePixelRatio);
  return { pen, svg: d3.select(host).append("svg").attr("width", width).attr("height", height) };
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number[]} place
 */
function dot(pen, [x, y]) {
  pen.beginPath();
  pen.arc(x, y, 2.6, 0, 2 * Math.PI);
  pen.fill();
}

/**
 * Rings the design that is pointed at, or else the compromise.
 * @param {Svg} svg
 * @param {Designs} designs
 * @param {(design: Design) => number[]} placeOf
 */
function ring(svg, designs, placeOf) {
  svg.select(".ring").remove();
  const design = designs.pointed ?? designs.compromise;
  const [x, y] = placeOf(design);
  if (Number.isNaN(x + y)) return;
  const mark = svg
    .append("g")
    .attr("class", "ring")
    .attr("pointer-events", "none")
    .attr("transform", `translate(${x},${y})`);
  mark.append("circle").attr("r", 6).attr("fill", "none").attr("stroke", "#000").attr("stroke-width", 1.5);
  mark
    .append("text")
    .attr("x", 9)
    .attr("y", 14)
    .text(design === designs.compromise ? designs.data.compromiseName : "");
}
