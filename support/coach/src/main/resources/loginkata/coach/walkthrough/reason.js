/** A long reason is set smaller before it needs a scroll bar. */
const TYPE_SIZES = [1, 0.95, 0.9, 0.85, 0.8];

function showReason(slide) {
  // What users can notice comes first, where no scroll bar hides it.
  const isChange = (reason) => reason.label === "Behaviour";
  const paragraphs = [
    ...slide.reasons.filter(isChange).map((reason) => paragraph(CHANGES_BEHAVIOUR, withCode(reason.text), "changes")),
    ...slide.reasons.filter((reason) => !isChange(reason)).map(explanation),
  ];
  const body = $("#reason .body");
  body.replaceChildren(...(isStart(slide) ? welcome() : [...newsOf(slide), ...paragraphs]));
  body.scrollTop = 0;
  for (const size of TYPE_SIZES) {
    body.style.setProperty("--fit", size);
    if (body.scrollHeight <= body.clientHeight) break;
  }
}

/** A numbered list is folded, so that the reasons keep their room. */
function explanation(reason) {
  const [lead, ...items] = reason.text.split("\n");
  if (items.length === 0) return paragraph(reason.label, withCode(lead));
  return element("details", {},
    element("summary", {}, element("b", {}, reason.label), ` ${count(items.length, "small move")}`),
    paragraph("", withCode(lead)),
    element("ol", {}, ...items.map((item) => element("li", {}, ...withCode(item.replace(/^\d\. /, ""))))));
}

function paragraph(label, content, style = "") {
  return element("p", { class: style }, ...(label ? [element("b", {}, label), " "] : []), ...content);
}

function newsOf(slide) {
  if (isAttempt(slide)) {
    const { compileErrors, changedScenarios } = slide.outcome;
    const failure = compileErrors.length
      ? count(compileErrors.length, "compile error")
      : count(changedScenarios.length, "changed scenario");
    return [paragraph("Taken back", [`after ${failure}.`], "verdict")];
  }
  return story.milestones
    .filter((milestone) => milestone.step === slide.position)
    .map((milestone) => paragraph("Milestone met", [milestone.title], "met"));
}

function welcome() {
  const key = (name) => element("kbd", {}, name);
  const attempts = count(story.slides.filter(isAttempt).length, "failed attempt");
  return [
    paragraph("", withCode(
      `\`${story.godClass}\` has ${godClassAt(0).lines} lines. ${count(lastStep, "step")} leave it with ` +
        `${godClassAt(lastStep).lines}, and none changes a transcript. On the way, ${attempts} show what has to come first.`)),
    ...story.slides.filter((slide) => slide.changesBehaviour).map((slide) =>
      paragraph("", [element("a", { href: `#${slide.id}` }, captionOf(slide)), ` is ${CHANGES_BEHAVIOUR.toLowerCase()}.`])),
    paragraph("", [key("←"), " ", key("→"), " go back and forth, ", key("Home"), " and ", key("End"), " to either end."]),
    paragraph("", ["The letter on a panel enlarges it for a projector, and ", key("Esc"), " shows all again."]),
    paragraph("", ["The address in the browser is a link to the step that you see."]),
  ];
}
