import type { Warning } from "@statakit/stata-types";
import type { JSX } from "preact";
import type { ReadSettings } from "../protocol.js";
import { Icon } from "../ui/icon.js";
import { LongList } from "../ui/long-list.js";

type Remedy = readonly [setting: keyof ReadSettings, text: string];

const ENCODING: Remedy = ["encoding", "Choose the encoding"];
const DECIMAL: Remedy = ["decimal", "Choose the decimal mark"];
const HEADER_ROW: Remedy = ["headerRow", "Choose the row of names"];

/** The packages know nothing of controls, so the one that settles a warning is named here. */
const REMEDIES = new Map<string, Remedy>([
  ["guessed-encoding", ENCODING],
  ["mixed-encoding", ENCODING],
  ["undecodable-text", ENCODING],
  ["ambiguous-dates", ["dateOrder", "Choose the date order"]],
  ["ambiguous-decimal", DECIMAL],
  ["guessed-decimal", DECIMAL],
  ["csv-title", HEADER_ROW],
  ["csv-header", HEADER_ROW],
  ["csv-empty-rows", ["keepEmptyRows", "Choose whether to keep them"]],
  ["missing-calendar", ["calendars", "Add the calendar"]],
]);

interface Props {
  readonly warnings: readonly Warning[];
  onRemedy?(setting: keyof ReadSettings): void;
}

export function Warnings({ warnings, onRemedy }: Props): JSX.Element | null {
  if (warnings.length === 0) return null;
  return (
    <div class="warnings" role="group" aria-label="Warnings" tabIndex={0}>
      <LongList class="warning-list" items={warnings} first={3}>
        {({ code, message }) => {
          const remedy = REMEDIES.get(code);
          return (
            <>
              <Icon name="alert" />
              <span>
                {message}{" "}
                {remedy && onRemedy && (
                  <button class="link" onClick={() => onRemedy(remedy[0])}>
                    {remedy[1]}
                  </button>
                )}
              </span>
            </>
          );
        }}
      </LongList>
    </div>
  );
}
