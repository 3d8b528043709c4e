const SHORTEST_FOLD = 3;
const SIGNS = { SAME: " ", MOVED: "»", EDITED: "~", REMOVED: "−", NEW: "+", ORIGIN: " " };

/** Whether moved code and imports are shown in full. */
let unfolded = false;

const textOf = (cell) => cell.tokens.map((token) => token.text).join("");
const isBlank = (cell) => !textOf(cell).trim();
const isImport = (cell) => /^(import|package) /.test(textOf(cell));
const cellsOf = (row) => [row.before, row.after].filter(Boolean);
const isChange = (row) => cellsOf(row).some((cell) => cell.fate !== "SAME" && !isBlank(cell));
const nameOf = (file) => file.path.split("/").at(-1);
const isTest = (file) => file.path.startsWith("src/test/");

function showDiff(slide) {
  if (isStart(slide)) return showAsFound(slide.files[0]);
  const toggle = button({ id: "fold" }, () => {
    unfolded = !unfolded;
    showDiff(slide);
    $("#fold").focus();
  }, unfolded ? "Fold moved code and imports " : "Unfold all ", element("kbd", {}, "u"));
  $("#diff .aside").replaceChildren(...legend(slide.files), toggle);
  $("#diff .body").replaceChildren(
    ...(isAttempt(slide) ? [failures(slide.outcome)] : []),
    ...inReadingOrder(slide).map((file) => fileView(file, unfolded ? file.hunks : codeOf(file), ["before", "after"])));
}

function showAsFound(file) {
  $("#diff .aside").replaceChildren();
  $("#diff .body").replaceChildren(fileView(file, file.hunks.map(withoutImports), ["after"]));
}

/** What the subject names comes first, then the god class, and the trimmings last. */
function inReadingOrder(slide) {
  const named = slide.subject.split(/\W+/).map((word) => `${word}.java`);
  const rank = (file) => {
    if (nameOf(file) === "package-info.java" || codeOf(file).length === 0) return 4;
    if (isTest(file)) return 3;
    if (named.includes(nameOf(file))) return 0;
    return nameOf(file) === `${story.godClass}.java` ? 1 : 2;
  };
  return slide.files.toSorted((one, other) => rank(one) - rank(other));
}

/** The hunks that change more than imports. */
function codeOf(file) {
  return file.hunks.map(withoutImports).filter((rows) => rows.some(isChange));
}

function withoutImports(rows) {
  const isCode = (row) => cellsOf(row).some((cell) => !isBlank(cell) && !isImport(cell));
  return rows.slice(rows.findIndex(isCode), rows.findLastIndex(isCode) + 1);
}

function legend(files) {
  const rows = files.filter((file) => !isTest(file)).flatMap((file) => codeOf(file).flat());
  const counts = [["after", "NEW"], ["after", "EDITED"], ["after", "MOVED"], ["before", "REMOVED"]].map(([side, fate]) => {
    const lines = rows.map((row) => row[side]).filter((cell) => cell?.fate === fate && !isBlank(cell));
    return element("span", { class: fate.toLowerCase() }, `${SIGNS[fate]} ${lines.length} ${fate.toLowerCase()}`);
  });
  return [`${count(files.length, "file")}; lines outside tests:`, ...counts];
}

function failures({ compileErrors, changedScenarios }) {
  const failure = (place, ...text) => element("div", { class: "failure" }, element("b", {}, place), element("pre", {}, ...text));
  const errors = [...Map.groupBy(compileErrors, (error) => error.text)].map(([text, alike]) =>
    failure(alike[0].place + (alike.length > 1 ? ` and ${alike.length - 1} more` : ""), text.replace(/\s*\n\s*/g, " · ").replace(/ +/g, " ")));
  const [first, ...more] = changedScenarios.map(({ place, text }) => failure(place, ...text.split("\n").map(transcriptLine)));
  return element("div", { class: "failures" },
    ...errors,
    first ?? "",
    more.length ? element("details", {}, element("summary", {}, `${more.length} more`), ...more) : "");
}

function transcriptLine(line) {
  return element("div", { class: { "-": "approved", "+": "received" }[line[0]] ?? "" }, line);
}

function fileView(file, hunks, sides) {
  const name = nameOf(file);
  const news = file.created ? "new file" : file.deleted ? "deleted" : file.oldPath !== file.path ? `was ${file.oldPath}` : "";
  const folder = file.path.slice(0, -name.length);
  return element("div", {},
    element("h3", {}, name, element("small", {}, [folder, news, hunks.length ? "" : "imports only"].filter(Boolean).join(" · "))),
    element("table", {},
      element("colgroup", {}, ...sides.flatMap(() => [element("col", { class: "gutter" }), element("col")])),
      ...hunks.map((rows) => element("tbody", {}, ...hunkView(rows, sides)))));
}

/** Runs of moved lines shrink to their first line, so that what is new stands out. */
function hunkView(rows, sides) {
  const views = rows.map((row, index) =>
    element("tr", {}, ...sides.flatMap((side) => cellView(row, side, rows[index - 1]))));
  if (unfolded) return views;
  const shown = [];
  for (let start = 0; start < rows.length; ) {
    const moved = movedFrom(rows, start);
    if (moved > SHORTEST_FOLD && !cellsOf(rows[start]).every(isBlank)) {
      shown.push(views[start], fold(views.slice(start + 1, start + moved), rows[start]));
      start += moved;
    } else {
      shown.push(views[start++]);
    }
  }
  return shown;
}

function movedFrom(rows, start) {
  const isMoved = (row) => cellsOf(row).every((cell) => cell.fate === "MOVED" || isBlank(cell));
  const end = rows.findIndex((row, index) => index >= start && !isMoved(row));
  return (end < 0 ? rows.length : end) - start;
}

function fold(hidden, firstRow) {
  const open = () => {
    hidden[0].tabIndex = -1;
    row.replaceWith(...hidden);
    hidden[0].focus();
  };
  const label = `⋯ ${hidden.length} more lines, moved unchanged`;
  const cell = (colspan) => element("td", { class: "fold", colspan }, button({}, open, label));
  const gap = element("td", { colspan: 2 });
  const oneSided = cellsOf(firstRow).length === 1;
  const row = element("tr", {}, ...(!oneSided ? [cell(4)] : firstRow.before ? [cell(2), gap] : [gap, cell(2)]));
  return row;
}

function cellView(row, side, rowAbove) {
  const cell = row[side];
  if (!cell) return [element("td", { class: "gutter" }), noteView(row, side, rowAbove)];
  const travelled = cell.twin && cell.twin.file !== cell.place.file;
  const style = `${side} ${cell.fate.toLowerCase()}${travelled ? " travelled" : ""}`;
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
