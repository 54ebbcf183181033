import type { JSX } from "preact";
import { Icon } from "./icon.js";

export function Problem({ title, message }: { title: string; message: string }): JSX.Element {
  return (
    <div class="problem" role="alert">
      <Icon name="alert" />
      <div>
        <strong>{title}</strong>
        <p>{message}</p>
      </div>
    </div>
  );
}
