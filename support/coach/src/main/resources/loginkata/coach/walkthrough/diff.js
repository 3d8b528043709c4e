const FAILURES_SHOWN = 4;
const SHORTEST_FOLD = 3;
const SIGNS = { SAME: " ", MOVED: "»", EDITED: "~", REMOVED: "−", NEW: "+", ORIGIN: " " };

/** Whether moved code and imports are shown in full. */
let unfolded = false;

const textOf = (cell) => cell.tokens.map((token) => token.text).join("");
const isBlank = (cell) => !textOf(cell).trim();
const isImport = (cell) => /^(import|package) /.test(textOf(cell));
const cellsOf = (row) => [row.before, row.after].filter(Boolean);

function showDiff(slide) {
  const toggle = button({ id: "fold" }, () => {
    unfolded = !unfolded;
    showDiff(slide);
    $("#fold").focus();
  }, unfolded ? "Fold moved code " : "Unfold all ", element("kbd", {}, "u"));
  $("#diff .aside").replaceChildren(...(isStart(slide) ? [] : [...legend(slide.files), toggle]));
  $("#diff .body").replaceChildren(
    ...(isAttempt(slide) ? [failures(slide.outcome)] : []),
    ...slide.files.map((file) => fileView(file, isStart(slide) ? ["after"] : ["before", "after"])));
}

function legend(files) {
  const rows = files.flatMap((file) => file.hunks.flat());
  return [["after", "NEW"], ["after", "EDITED"], ["after", "MOVED"], ["before", "REMOVED"]].map(([side, fate]) => {
    const lines = rows.map((row) => row[side]).filter((cell) => cell?.fate === fate && !isBlank(cell));
    return element("span", { class: fate.toLowerCase() }, `${SIGNS[fate]} ${lines.length} ${fate.toLowerCase()}`);
  });
}

function failures(outcome) {
  const all = [...outcome.compileErrors, ...outcome.changedScenarios].map((failure) =>
    element("div", { class: "failure" }, element("b", {}, failure.place), element("pre", {}, failure.text)));
  const shown = outcome.compileErrors.length ? FAILURES_SHOWN : 1;
  const more = all.slice(shown);
  return element("div", { class: "failures" },
    ...all.slice(0, shown),
    more.length ? element("details", {}, element("summary", {}, `${more.length} more`), ...more) : "");
}

function fileView(file, sides) {
  const name = file.path.split("/").at(-1);
  const news = file.created ? "new file" : file.deleted ? "deleted" : file.oldPath !== file.path ? `was ${file.oldPath}` : "";
  const folder = file.path.slice(0, -name.length);
  return element("div", {},
    element("h3", {}, name, element("small", {}, [folder, news].filter(Boolean).join(" · "))),
    element("table", {},
      element("colgroup", {}, ...sides.flatMap(() => [element("col", { class: "gutter" }), element("col")])),
      ...file.hunks.map((rows) => element("tbody", {}, ...hunkView(rows, sides)))));
}

/** Runs of moved lines shrink to their first line, and runs of imports to none, so that what is new stands out. */
function hunkView(rows, sides) {
  const views = rows.map((row, index) =>
    element("tr", {}, ...sides.flatMap((side) => cellView(row, side, rows[index - 1]))));
  if (unfolded || sides.length === 1) return views;
  const shown = [];
  for (let start = 0; start < rows.length; ) {
    const imports = runLength(rows, start, isImport);
    const moved = runLength(rows, start, (cell) => cell.fate === "MOVED");
    if (imports >= SHORTEST_FOLD) {
      shown.push(fold(views.slice(start, start + imports), "package and imports"));
      start += imports;
    } else if (moved > SHORTEST_FOLD && !cellsOf(rows[start]).every(isBlank)) {
      shown.push(views[start], fold(views.slice(start + 1, start + moved), `${moved - 1} more lines, moved unchanged`, rows[start]));
      start += moved;
    } else {
      shown.push(views[start++]);
    }
  }
  return shown;
}

function runLength(rows, start, belongs) {
  const end = rows.findIndex((row, index) => index >= start && !cellsOf(row).every((cell) => belongs(cell) || isBlank(cell)));
  return (end < 0 ? rows.length : end) - start;
}

function fold(hidden, label, firstRow) {
  const open = () => {
    hidden[0].tabIndex = -1;
    row.replaceWith(...hidden);
    hidden[0].focus();
  };
  const cell = (colspan) => element("td", { class: "fold", colspan }, button({}, open, `⋯ ${label}`));
  const gap = element("td", { colspan: 2 });
  const oneSided = firstRow && cellsOf(firstRow).length === 1;
  const row = element("tr", {}, ...(!oneSided ? [cell(4)] : firstRow.before ? [cell(2), gap] : [gap, cell(2)]));
  return row;
}

function cellView(row, side, rowAbove) {
  const cell = row[side];
  if (!cell) return [element("td", { class: "gutter" }), noteView(row, side, rowAbove)];
  const style = `${side} ${cell.fate.toLowerCase()}`;
  const title = cell.twin ? `${side === "before" ? "to" : "from"} ${placeText(cell.twin)}` : placeText(cell.place);
  const [first, ...others] = cell.tokens;
  const tokens = first ? [{ ...first, text: first.text.trimStart() }, ...others] : [];
  // Half the indentation leaves room for two columns of code on a projector.
  const indent = textOf(cell).search(/\S|$/) / 2;
  return [
    element("td", { class: `gutter ${style}`, title }, cell.fate === "ORIGIN" ? "was  " : `${cell.place.number} ${SIGNS[cell.fate]}`),
    element("td", { class: `code ${style}`, style: `--indent: ${indent}` },
      ...tokens.map((token) => element("span", { class: token.style }, token.text))),
  ];
}

/** In the empty cell beside the first line of a moved block: where the block went, or came from. */
function noteView(row, side, rowAbove) {
  const other = side === "before" ? "after" : "before";
  const twin = row[other].twin;
  const above = rowAbove?.[other];
  const continues = above?.twin && !isBlank(above) && above.twin.file === twin?.file && above.twin.number === twin.number - 1;
  const note = !twin || continues || isBlank(row[other]) ? "" : side === "before" ? `from ${placeText(twin)} »` : `» to ${placeText(twin)}`;
  return element("td", { class: `note ${side}` }, note);
}

function placeText(place) {
  return `${place.file}:${place.number}`;
}
