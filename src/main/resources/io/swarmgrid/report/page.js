"use strict";
const problem = document.getElementById("problem");
const indicator = document.getElementById("indicator");

// Whatever is not about one problem, or one indicator, passes that filter.
const passes = (filter, value) => !filter.value || !value || value.split("\n").includes(filter.value);

function filterTable(sheet) {
  const shown = [...sheet.querySelector("thead tr").cells].map(
    (head) => passes(problem, head.dataset.problem) && passes(indicator, head.dataset.indicator));
  const rows = [...sheet.querySelectorAll("tr")];
  for (const row of rows) {
    row.hidden = !passes(problem, row.dataset.problem);
    [...row.cells].forEach((cell, column) => { cell.hidden = !shown[column]; });
  }
  sheet.hidden = !shown.includes(true, 1) || rows.slice(1).every((row) => row.hidden);
}

function applyFilters() {
  document.querySelectorAll(".sheet").forEach(filterTable);
  for (const figure of document.querySelectorAll("figure")) {
    figure.hidden = !passes(problem, figure.dataset.problems) || !passes(indicator, figure.dataset.indicator);
  }
  for (const section of document.querySelectorAll(".filtered")) {
    section.querySelector(".nothing").hidden = !!section.querySelector(":is(.sheet, figure):not([hidden])");
  }
}

problem.addEventListener("change", applyFilters);
indicator.addEventListener("change", applyFilters);
// A browser restores the choices when the reader comes back to the page.
addEventListener("pageshow", applyFilters);
