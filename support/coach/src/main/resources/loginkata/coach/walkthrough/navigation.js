const panels = { reason: showReason, mikado: showMikado, classes: showClasses, figures: showFigures, diff: showDiff };

const currentSlide = () => story.slides.find((slide) => `#${encodeURI(slide.id)}` === location.hash) ?? story.slides[0];

function show() {
  const slide = currentSlide();
  document.body.classList.toggle("failed", isAttempt(slide));
  showHeader(slide);
  Object.entries(panels)
    .filter(([id]) => $(`#${id}`).offsetWidth > 0)
    .forEach(([, showPanel]) => showPanel(slide));
}

function goTo(slide) {
  if (slide) location.hash = slide.id;
}

function move(distance) {
  goTo(story.slides[story.slides.indexOf(currentSlide()) + distance]);
}

/** Enlarges a panel, or shows all again if it is the enlarged one or none. */
function zoom(panel) {
  const enlarged = panel?.classList.contains("zoomed") ? null : panel;
  $("main").toggleAttribute("data-zoom", Boolean(enlarged));
  document.querySelectorAll("section").forEach((section) => section.classList.toggle("zoomed", section === enlarged));
  enlarged?.querySelector(".body[tabindex]")?.focus({ focusVisible: false });
  if (!enlarged && document.activeElement.matches(".body")) document.activeElement.blur();
  scrollTo(0, 0);
  show();
}

function switchTheme() {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
}

/** A presenter's remote sends Page Up and Page Down. */
const keys = {
  ArrowLeft: () => move(-1),
  ArrowRight: () => move(1),
  PageUp: () => move(-1),
  PageDown: () => move(1),
  Home: () => goTo(story.slides[0]),
  End: () => goTo(story.slides.at(-1)),
  Escape: () => zoom(null),
  t: switchTheme,
  u: () => $("#fold")?.click(),
};

for (const heading of document.querySelectorAll("[data-key]")) {
  keys[heading.dataset.key] = () => zoom(heading.closest("section"));
  heading.addEventListener("click", keys[heading.dataset.key]);
}

addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const sideways = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (event.shiftKey && sideways) {
    $("#mikado .body").scrollBy(100 * sideways, 0);
  } else if (Object.hasOwn(keys, event.key)) {
    keys[event.key]();
  } else {
    return;
  }
  event.preventDefault();
});
addEventListener("hashchange", () => {
  scrollTo(0, 0);
  show();
});
addEventListener("resize", show);
$("#previous").addEventListener("click", keys.ArrowLeft);
$("#next").addEventListener("click", keys.ArrowRight);
$("#theme").addEventListener("click", switchTheme);
$("#jump").addEventListener("change", (event) => (location.hash = event.target.value));

buildHeader();
show();
