/** Below this, in pixels of drawing to the rem, labels are too small to read. */
const DENSEST_GRAPH = 19;
const USUAL_GRAPH = 16.5;
const LOOSEST_GRAPH = 9;

/** Whether the person has asked for the whole goal where there is a finer graph. */
let prefersGoal = false;

function isLit(node, slide) {
  return isAttempt(slide) ? node.attempts.includes(slide.id) : node.steps.includes(slide.position);
}

function showMikado(slide) {
  const [goal, ...details] = story.graphs;
  const lit = story.graphs.filter((graph) => graph.nodes.some((node) => isLit(node, slide)));
  // A shared prerequisite is in several graphs. The one that ends first is the one being worked on.
  const detail = details
    .filter((graph) => lit.includes(graph))
    .sort((one, other) => one.nodes[0].lastStep - other.nodes[0].lastStep)[0];
  const graph = detail && !prefersGoal ? detail : goal;
  const hadFocus = $("#mikado .aside").contains(document.activeElement);
  const choose = (choice) => () => {
    prefersGoal = choice === goal;
    showMikado(slide);
  };
  const choices = detail ? [goal, detail] : [];
  $("#mikado .aside").replaceChildren(
    ...choices.map((choice) => button({ "aria-pressed": choice === graph }, choose(choice), choice.name)));
  if (hadFocus) $('#mikado [aria-pressed="true"]')?.focus();
  drawGraph(graph, slide);
}

function drawGraph(graph, slide) {
  const body = $("#mikado .body");
  body.innerHTML = graph.svg;
  body.querySelectorAll(".node").forEach((drawn, index) => {
    const node = graph.nodes[index];
    const done = node.lastStep <= slide.position;
    drawn.setAttribute("class", `node${done ? " done" : ""}${isLit(node, slide) ? " lit" : ""}`);
    drawn.querySelector("title").textContent = `${node.label}: ${done ? "done" : "open"}`;
  });
  scaleGraph(body);
  const centre = (body.querySelector(".lit") ?? body.querySelector(".node")).getBoundingClientRect();
  const view = body.getBoundingClientRect();
  body.scrollBy(
    centre.x + centre.width / 2 - (view.x + view.width / 2),
    centre.y + centre.height / 2 - (view.y + view.height / 2));
}

/** The small panel is a window on the lit node. The enlarged one fits as much as stays readable. */
function scaleGraph(body) {
  const svg = body.querySelector("svg");
  const { width, height } = svg.viewBox.baseVal;
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const toFit = rem * Math.max(width / (body.offsetWidth - rem), height / (body.offsetHeight - rem));
  const enlarged = $("#mikado").classList.contains("zoomed");
  const density = enlarged ? Math.min(DENSEST_GRAPH, Math.max(LOOSEST_GRAPH, toFit)) : USUAL_GRAPH;
  svg.style.width = `${width / density}rem`;
}
