export interface Example {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly base64: string;
}

/** What the build puts in the page beside the script. */
interface Embedded {
  readonly worker: string;
  readonly examples: readonly Example[];
  readonly notices: readonly { readonly name: string; readonly text: string }[];
}

export const embedded = JSON.parse(document.getElementById("embedded")!.textContent) as Embedded;

export function exampleFile({ name, base64 }: Example): File {
  return new File([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))], name);
}
