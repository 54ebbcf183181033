export { type Mark, type MarkValue, markValues } from "./marks.js";
export { type RenderOptions, renderSvg } from "./render-svg.js";
