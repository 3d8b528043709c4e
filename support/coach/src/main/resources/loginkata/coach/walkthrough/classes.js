/** A package's tank is this much larger than its classes ever get, which leaves room for its name. */
const HEADROOM = 1.22;

const linesOf = (things) => sum(things.map((thing) => thing.lines));
const largestFirst = (things) => things.toSorted((one, other) => other.lines - one.lines);
const classesAt = (position) => story.positions[position].classes;
const classesIn = (packageName, position) =>
  classesAt(position).filter((type) => type.packageName === packageName && type.name !== story.godClass);
const mostOf = (linesAt) => Math.max(...story.positions.map((_, position) => linesAt(position)));

// The god class and each package have a tank that never moves, and one scale serves all tanks at all steps.
const godTank = { lines: mostOf((position) => godClassAt(position).lines), view: element("div", { class: "tank god" }) };
const packageTanks = [...new Set(story.positions.flatMap(({ classes }) => classes.map((type) => type.packageName)))]
  .map((name, index) => ({
    name,
    lines: HEADROOM * mostOf((position) => linesOf(classesIn(name, position))),
    hue: 150 + ((index * 77) % 190),
    view: element("div", { class: "tank", "aria-hidden": true }, name.split(".").at(-1)),
  }));
$("#classes .body").append(godTank.view, ...packageTanks.map((tank) => tank.view));

/** Boxes outlive a slide, so that they glide to their next size. */
const boxes = new Map();

function showClasses(slide) {
  const classes = classesAt(slide.position);
  $("#classes .aside").replaceChildren(...largestGain(slide));
  for (const [name, box] of boxes) {
    if (!classes.some((type) => type.name === name)) {
      box.remove();
      boxes.delete(name);
    }
  }
  const { clientWidth: width, clientHeight: height } = $("#classes .body");
  const godWidth = (width * godTank.lines) / linesOf([godTank, ...packageTanks]);
  fill(godTank, { x: 0, y: 0, width: godWidth, height }, [godClassAt(slide.position)], slide);
  tile(largestFirst(packageTanks), { x: godWidth, y: 0, width: width - godWidth, height }, (tank, area) =>
    fill(tank, area, classesIn(tank.name, slide.position), slide));
}

function growthOf(type, slide) {
  if (isStart(slide) || isAttempt(slide)) return 0;
  return type.lines - (classesAt(slide.position - 1).find((old) => old.name === type.name)?.lines ?? 0);
}

/** Most boxes of the small panel have no room for a name. */
function largestGain(slide) {
  const others = classesAt(slide.position).filter((type) => type.name !== story.godClass);
  const [gain] = largestFirst(others.map((type) => ({ name: type.name, lines: growthOf(type, slide) })));
  return gain.lines > 0 ? [element("mark", {}, `${gain.name} +${gain.lines}`)] : [];
}

function fill(tank, area, types, slide) {
  place(tank.view, area);
  tank.view.classList.toggle("empty", types.length === 0);
  const level = (area.height * linesOf(types)) / tank.lines;
  tile(largestFirst(types), { ...area, y: area.y + area.height - level, height: level }, (type, share) =>
    drawClass(type, share, tank.hue, growthOf(type, slide)));
}

/** A treemap: halves the things by their lines, and the area across its longer side. */
function tile(things, area, draw) {
  if (things.length <= 1) return things.forEach((thing) => draw(thing, area));
  let cut = 1;
  while (cut < things.length - 1 && linesOf(things.slice(0, cut)) + things[cut].lines / 2 < linesOf(things) / 2) cut++;
  const share = linesOf(things.slice(0, cut)) / linesOf(things);
  // Names are wide, so boxes should be.
  const [start, length] = area.width > 1.8 * area.height ? ["x", "width"] : ["y", "height"];
  const first = area[length] * share;
  tile(things.slice(0, cut), { ...area, [length]: first }, draw);
  tile(things.slice(cut), { ...area, [start]: area[start] + first, [length]: area[length] - first }, draw);
}

function drawClass(type, area, hue, growth) {
  const box = boxes.get(type.name) ?? newBox(type.name);
  const words = type.name.split(/(?=[A-Z][a-z])/);
  const em = parseFloat(getComputedStyle(box).fontSize);
  const rows = rowsFor(words, area.width / (0.56 * em));
  const isGod = type.name === story.godClass;
  box.title = `${type.name}: ${type.lines} lines, WMC ${type.wmc}`;
  box.setAttribute("aria-label", box.title);
  box.replaceChildren(
    element("span", {}, ...words.flatMap((word) => [word, element("wbr")])),
    element("span", { class: "lines" }, type.lines + (growth ? ` (${growth > 0 ? "+" : "−"}${Math.abs(growth)})` : "")));
  box.style.setProperty("--hue", hue);
  box.classList.toggle("god", isGod);
  box.classList.toggle("grew", !isGod && growth > 0);
  box.classList.toggle("unlabelled", !isGod && rows * 1.15 * em > area.height);
  box.classList.toggle("uncounted", !isGod && (rows + 1) * 1.15 * em > area.height);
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

/** A new class starts as a drop in the god class. */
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
