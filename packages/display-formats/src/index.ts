export { type Calendar, parseCalendar } from "./calendar.js";
export {
  compileFormat,
  type FormatInput,
  type FormatOptions,
  type Formatter,
  formatValue,
  variableFormatter,
} from "./compile-format.js";
export { FormatError } from "./format-error.js";
export {
  type BitsFormat,
  type DateFormat,
  type NumberFormat,
  type ParsedFormat,
  parseFormat,
  type StringFormat,
} from "./parse-format.js";
export { escapeControls } from "./terminal-text.js";
