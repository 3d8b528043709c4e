const othersAt = (position) => story.positions[position].classes.filter((type) => type.name !== story.godClass);
const linesOf = (types) => sum(types.map((type) => type.lines));

// One scale for all boxes and all steps: the god class's tank is full at its largest, the rest of the panel at theirs.
const tankLines = Math.max(...story.positions.map((_, position) => godClassAt(position).lines));
const restLines = Math.max(...story.positions.map((_, position) => linesOf(othersAt(position))));
const tankShare = tankLines / (tankLines + restLines);

/** Boxes outlive a slide, so that they glide to their next size. */
const boxes = new Map();
const tank = element("div", { class: "tank", "aria-hidden": true });
$("#classes .body").append(tank);

function showClasses(slide) {
  const { classes } = story.positions[slide.position];
  const { clientWidth: width, clientHeight: height } = $("#classes .body");
  $("#classes .aside").textContent = `${classes.length} types`;
  for (const [name, box] of boxes) {
    if (!classes.some((type) => type.name === name)) {
      box.remove();
      boxes.delete(name);
    }
  }
  const whole = { x: 0, y: 0, width: width * tankShare, height };
  const god = godClassAt(slide.position);
  const level = (height * god.lines) / tankLines;
  place(tank, whole);
  drawClass(god, { ...whole, y: height - level, height: level }, slide);

  const others = othersAt(slide.position);
  const filled = (height * linesOf(others)) / restLines;
  const rest = { x: whole.width, y: height - filled, width: width - whole.width, height: filled };
  tile(others.sort((one, other) => other.lines - one.lines), rest, (type, area) => drawClass(type, area, slide));
}

/** A treemap: halves the classes by their lines, and the area across its longer side. */
function tile(types, area, draw) {
  if (types.length <= 1) return types.forEach((type) => draw(type, area));
  let cut = 1;
  while (cut < types.length - 1 && linesOf(types.slice(0, cut)) + types[cut].lines / 2 < linesOf(types) / 2) cut++;
  const share = linesOf(types.slice(0, cut)) / linesOf(types);
  // Names are wide, so boxes should be.
  const [start, length] = area.width > 1.8 * area.height ? ["x", "width"] : ["y", "height"];
  const first = area[length] * share;
  tile(types.slice(0, cut), { ...area, [length]: first }, draw);
  tile(types.slice(cut), { ...area, [start]: area[start] + first, [length]: area[length] - first }, draw);
}

function drawClass(type, area, slide) {
  const box = boxes.get(type.name) ?? newBox(type.name);
  const before = story.positions[slide.position - (isStart(slide) || isAttempt(slide) ? 0 : 1)].classes;
  const growth = type.lines - (before.find((old) => old.name === type.name)?.lines ?? 0);
  const words = type.name.split(/(?=[A-Z][a-z])/);
  const em = parseFloat(getComputedStyle(box).fontSize);
  const lettersPerRow = area.width / (0.55 * em);
  const rows = rowsFor(words, lettersPerRow);
  const isGod = type.name === story.godClass;
  box.title = `${type.name}: ${type.lines} lines, WMC ${type.wmc}`;
  box.setAttribute("aria-label", box.title);
  box.replaceChildren(
    element("span", {}, ...words.flatMap((word) => [word, element("wbr")])),
    element("span", { class: "lines" }, type.lines + (growth ? ` (${growth > 0 ? "+" : "−"}${Math.abs(growth)})` : "")));
  box.classList.toggle("god", isGod);
  box.classList.toggle("grew", !isGod && growth > 0);
  box.classList.toggle("unlabelled", !isGod && rows * 1.15 * em > area.height);
  box.classList.toggle("uncounted", (rows + 1) * 1.15 * em > area.height);
  place(box, area);
}

function rowsFor(words, lettersPerRow) {
  let rows = 1;
  let letters = 0;
  for (const word of words) {
    if (word.length > lettersPerRow) return Infinity;
    if (letters + word.length > lettersPerRow) [rows, letters] = [rows + 1, 0];
    letters += word.length;
  }
  return rows;
}

/** A new class starts as a drop in the tank. */
function newBox(name) {
  const box = element("div", { class: "class", role: "listitem", style: "left: 10%; top: 70%; width: 0; height: 0" });
  $("#classes .body").append(box);
  boxes.set(name, box);
  return box;
}

function place(box, area) {
  const { clientWidth: width, clientHeight: height } = box.parentElement;
  box.style.left = `${(100 * area.x) / width}%`;
  box.style.top = `${(100 * area.y) / height}%`;
  box.style.width = `${(100 * area.width) / width}%`;
  box.style.height = `${(100 * area.height) / height}%`;
}
