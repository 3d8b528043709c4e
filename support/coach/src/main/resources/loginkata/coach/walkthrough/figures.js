const measures = [
  { name: "Size", unit: "lines", of: (type) => type.lines, text: String, explanation: "in the file" },
  {
    name: "Complexity",
    unit: "WMC",
    of: (type) => type.wmc,
    text: String,
    limit: story.thresholds.wmc,
    explanation: `paths through all methods; a god class has ${story.thresholds.wmc} or more (dashed)`,
  },
  {
    name: "Cohesion",
    unit: "TCC",
    of: (type) => type.tcc,
    text: (share) => `${Math.round(100 * share)}%`,
    limit: story.thresholds.tcc,
    explanation: `method pairs that share a field; a god class has under ${Math.round(100 * story.thresholds.tcc)}% (dashed), as a facade may`,
  },
];

function showFigures(slide) {
  $("#figures .name").textContent = story.godClass;
  $("#figures .body").replaceChildren(...measures.map((measure) => chart(measure, slide.position)));
}

function chart(measure, position) {
  const values = story.positions.map((_, at) => measure.of(godClassAt(at)));
  const top = 1.05 * Math.max(...values, measure.limit ?? 0);
  const y = (value) => 100 - (100 * value) / top;
  const points = values.map((value, at) => `${at} ${y(value)}`);
  const soFar = `M${points.slice(0, position + 1).join("L")}`;
  const path = (style, d) => element("path", { class: style, d });
  const course = `${measure.name} goes from ${measure.text(values[0])} to ${measure.text(values.at(-1))}`;
  return element("figure", {},
    element("figcaption", {},
      `${measure.name} (${measure.unit})`,
      element("span", { class: "explanation" }, `· ${measure.explanation}`),
      element("b", {}, measure.text(values[position]))),
    element("svg", { viewBox: `0 0 ${lastStep} 100`, preserveAspectRatio: "none", role: "img", "aria-label": course },
      ...(measure.limit ? [path("limit", `M0 ${y(measure.limit)}H${lastStep}`)] : []),
      path("whole", `M${points.join("L")}`),
      path("area", `${soFar}V100H0Z`),
      path("so-far", soFar),
      path("now", `M${points[position]}h0`)));
}
