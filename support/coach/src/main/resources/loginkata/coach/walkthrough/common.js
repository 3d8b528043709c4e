const story = JSON.parse(document.getElementById("story").textContent);
const lastStep = story.positions.length - 1;
const CHANGES_BEHAVIOUR = "The one deliberate change of behaviour";

const $ = (selector) => document.querySelector(selector);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;
const isAttempt = (slide) => "outcome" in slide;
const isStart = (slide) => slide === story.slides[0];
const godClassAt = (position) => story.positions[position].classes.find((type) => type.name === story.godClass);

/** Children are elements or text, so nothing from a patch or a graph is ever read as markup. */
function element(tag, attributes = {}, ...children) {
  const made = ["svg", "path"].includes(tag)
    ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

function button(attributes, onClick, ...children) {
  const made = element("button", attributes, ...children);
  made.addEventListener("click", onClick);
  return made;
}

function withCode(text) {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? element("code", {}, part) : part));
}
