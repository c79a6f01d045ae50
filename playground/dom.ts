/** The page's element with this id. */
export function byId<Found extends HTMLElement = HTMLInputElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

/** A new element. A child that is a string becomes text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function setUpCopyButton(button: HTMLElement, source: HTMLElement): void {
  const label = button.textContent;
  // "Copied" is true only of the text that was copied.
  new MutationObserver(() => (button.textContent = label)).observe(source, { childList: true });
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = "Copied";
    } catch {
      // Where the browser refuses, the user can copy the selection.
      getSelection()!.selectAllChildren(source);
    }
  });
}
