import { type Formatter, variableFormatter } from "@statakit/display-formats";

/** Shows numbers under a format from the file, with no blanks around them. A format that will not do gives way. */
export function numberFormatter(format: string): Formatter {
  const show = variableFormatter({ type: "float", format }, { pad: "none" });
  return (value) => show(value).trim();
}
