function captionOf(slide) {
  if (isStart(slide)) return "Start";
  return isAttempt(slide) ? "Failed attempt" : `Step ${slide.position}`;
}

/** An attempt belongs with the step that follows it. */
function milestoneOf(slide) {
  const step = slide.position + (isAttempt(slide) ? 1 : 0);
  return story.milestones.find((milestone) => milestone.step >= step) ?? story.milestones.at(-1);
}

function tickStyleOf(slide) {
  if (isAttempt(slide)) return "attempt";
  return slide.changesBehaviour ? "changes" : "";
}

function buildHeader() {
  for (const milestone of story.milestones) {
    const slides = story.slides.filter((slide) => milestoneOf(slide) === milestone);
    const titleOf = (slide) =>
      `${captionOf(slide)}: ${slide.subject}${slide.changesBehaviour ? " (changes behaviour)" : ""}`;
    // The list beside the title reaches every slide by keyboard, so Tab need not stop at each tick.
    const ticks = slides.map((slide) =>
      element("a", { href: `#${slide.id}`, title: titleOf(slide), tabindex: -1, class: tickStyleOf(slide) }));
    const name = element("a", { class: "milestone", href: `#step-${milestone.step}`, title: milestone.title }, milestone.id);
    $("#timeline").append(
      element("div", { style: `flex-grow: ${slides.length}` }, element("div", { class: "ticks" }, ...ticks), name));
    $("#jump").append(
      element("optgroup", { label: milestone.id }, ...slides.map((slide) => new Option(titleOf(slide), slide.id))));
  }
}

function showHeader(slide) {
  const index = story.slides.indexOf(slide);
  const caption = captionOf(slide) + (isStart(slide) || isAttempt(slide) ? "" : ` of ${lastStep}`);
  document.title = `${captionOf(slide)}: ${slide.subject} · login-kata`;
  $("#title").replaceChildren(element("small", {}, caption), " ", ...withCode(slide.subject));
  $("#jump").value = slide.id;
  $("#previous").setAttribute("aria-disabled", index === 0);
  $("#next").setAttribute("aria-disabled", index === story.slides.length - 1);
  document.querySelectorAll(".ticks a").forEach((tick, at) => {
    tick.classList.toggle("past", at < index);
    tick.setAttribute("aria-current", at === index);
  });
  document.querySelectorAll(".milestone").forEach((name, at) =>
    name.classList.toggle("met", story.positions[slide.position].met.includes(story.milestones[at].id)));
}
