/** A long reason is set smaller before it needs a scroll bar. */
const TYPE_SIZES = [1, 0.95, 0.9, 0.85, 0.8];

function showReason(slide) {
  const paragraphs = slide.reasons.map((reason) => paragraph(reason.label, withCode(reason.text)));
  const body = $("#reason .body");
  body.replaceChildren(...(isStart(slide) ? welcome() : [...newsOf(slide), ...paragraphs]));
  body.scrollTop = 0;
  for (const size of TYPE_SIZES) {
    body.style.setProperty("--fit", size);
    if (body.scrollHeight <= body.clientHeight) break;
  }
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
    paragraph("", [key("←"), " ", key("→"), " go back and forth, ", key("Home"), " and ", key("End"), " to either end."]),
    paragraph("", ["The letter on a panel enlarges it for a projector, and ", key("Esc"), " shows all again."]),
    paragraph("", ["The address in the browser is a link to the step that you see."]),
  ];
}
