export type Child = Node | string;

/** An element of index.html. */
export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no element with the id "${id}".`);
  return element as Type;
}

/** Makes an element. Strings become text nodes, so data can never become markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export function makeButton(
  attributes: Readonly<Record<string, string>>,
  onClick: () => void,
  ...children: Child[]
): HTMLButtonElement {
  const button = make('button', attributes, ...children);
  button.onclick = onClick;
  return button;
}

/** Attributes of a box for names and paths. Spell checking may send what is typed to a server. */
export const VERBATIM = { spellcheck: 'false', autocapitalize: 'off', autocomplete: 'off' };

/** Leaves equal text alone, which keeps the selection and spares a screen reader the repetition. */
export function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
